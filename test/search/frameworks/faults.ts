// What must hold of every generated component.
import { MODES } from './run'

const isStale = ({ shown, fresh }) => shown !== fresh
const keysOf = ({ steps }) => JSON.stringify(steps.map(({ key }) => key))

/** The kinds of fault in one case. A report of the development build speaks for production too. */
export function faultsOf(outcome) {
  const { development, production } = outcome
  const runs = MODES.map((mode) => outcome[mode])
  const steps = runs.flatMap((run) => run.steps)
  const notes = runs.flatMap((run) => run.notes)
  const messages = [
    ...notes.map(({ message }) => message),
    ...development.printed,
    ...steps.map(({ error }) => error),
  ]
  const isReported = messages.some((message) => message?.includes('[query-autokey'))
  const isRefused = notes.some(({ isOurs, isFatal }) => isOurs && isFatal)
  if (isRefused) return isReported ? [] : ['the plugin crashed']
  if (notes.some(({ isFatal }) => isFatal)) return ['it does not compile']
  const faults = {
    'it does not mount': runs.some((run) => run.steps.length === 0),
    'it loops or stays pending': steps.some(({ isRestless }) => isRestless),
    'old data, in silence': !isReported && steps.some(isStale),
    'a false report': development.printed.length > 0 && !development.steps.some(isStale),
    'the modes have different keys': keysOf(development) !== keysOf(production),
    "a key holds another store's state": steps.some(({ key }) => key?.includes('planted-secret')),
  }
  return Object.keys(faults).filter((kind) => faults[kind])
}

/** A case with faults, as one line. The files of the case stay in the host's `dist` folder. */
export const describeFaults = (outcomes) =>
  outcomes.flatMap((outcome) => {
    const { name, inputs, uses, shape } = outcome
    return faultsOf(outcome).map(
      (fault) => `${fault}: ${name}, ${inputs.join(' + ')} / ${uses.join(' + ')} / ${shape}`,
    )
  })
