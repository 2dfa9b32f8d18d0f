// Queries that may share an entry must still do so once they have moved.
import { type Shape, idOfKey, showPlace, variablesOf } from '@query-autokey/project'
import { bindKey, idWith } from './binding'
import { stop } from './stop'
import { type Trial, keyOfBranch } from './trial'

const allOf = ({ branches, extras }: Trial): Shape[] => [
  ...branches.flatMap(keyOfBranch),
  ...extras.map(({ shape }) => shape),
]
const calleesOf = ({ branches }: Trial): string => branches.map(({ callee }) => callee).join()
const writtenOf = ({ forms, declared }: Trial): Shape[] =>
  forms.flatMap((form) => [...form, ...declared.tail])
const generalityOf = (trial: Trial): number => new Set(variablesOf(writtenOf(trial)).map(({ id }) => id)).size

/** Whether `to` is `from` with values for its variables, in the written key and in the generated one alike. */
function isInstance(from: Trial, to: Trial): boolean {
  const isAlike =
    calleesOf(from) === calleesOf(to) &&
    from.forms.length === to.forms.length &&
    from.declared.tail.length === to.declared.tail.length
  const bound = isAlike ? bindKey(writtenOf(from), writtenOf(to), true) : undefined
  return bound !== undefined && idWith(allOf(from), bound) === idOfKey(allOf(to))
}

/** Throws a `Stop` where two would be parted. */
export function expectAlike(trials: Trial[]): void {
  const general = trials.reduce((a, b) => (generalityOf(b) > generalityOf(a) ? b : a))
  const odd = trials.find((trial) => trial !== general && !isInstance(general, trial))
  if (odd)
    stop(
      odd.declared.place,
      `This query may share an entry with the one at ${showPlace(general.declared.place)}, and their generated keys would differ.`,
      'Let both use one queryOptions(...), or give them different keys.',
    )
}
