// The runtime drops an `undefined` at the end of a key's arguments. A bare array keeps it.
import {
  type Node,
  type Term,
  child,
  constantValueOf,
  endOf,
  parentOf,
  showPath,
  startOf,
} from '@query-autokey/core'
import { type Planned, keyOfsIn, plannedQueriesOf } from '@query-autokey/project'
import { type Finding, warningAt } from '../findings'

const ALWAYS_DEFINED = ['string', 'number', 'template', 'object', 'array', 'new', 'binary']

/** What its declaration says: `id: string`, `id?: string`, or nothing. */
function isDeclaredOptional({ binding }: Node, code: string): boolean | undefined {
  if (!binding) return undefined
  const { identifier } = binding
  const isGiven = parentOf(identifier).kind === 'default' && child(parentOf(identifier), 0) === identifier
  if (isGiven || ALWAYS_DEFINED.includes(constantValueOf(binding)?.kind ?? '')) return false
  const text = code.slice(startOf(identifier.source), endOf(identifier.source))
  return /^[\w$]+\?|\bundefined\b/.test(text)
    ? true
    : /:(?!\s*(any|unknown)\b)/.test(text)
      ? false
      : undefined
}

export function trailingWarnings(file: Planned): Finding[] {
  if (file.plan.file.options.runtime) return []
  const queries = plannedQueriesOf(file).filter(({ kind }) => kind === 'generated')
  return [...queries, ...keyOfsIn(file)].flatMap((keyed) => {
    const last: Term | undefined = keyed.parts?.front.at(-1)
    const path = last?.capture?.path
    if (!path || last.capture?.label) return []
    const isOptional = path.steps.length === 0 ? isDeclaredOptional(path.root, file.code) : undefined
    // A query's key is seldom a filter, so it takes a declaration to warn of one.
    if ('call' in keyed ? isOptional === false : !isOptional) return []
    const name = `\`${showPath(path)}\``
    return warningAt('trailing-undefined', keyed.place, {
      reason: `When ${name} is undefined, this bare key ends with it, where the runtime would drop it. As a filter it then reaches only the entry without ${name}, and not all of them.`,
      fix: `If ${name} can be undefined, leave it out of the array in that case, or eject with the runtime.`,
    })
  })
}
