// Shows where the runtime will put a digest. The runtime itself is asked, so the page has no rule of its own.
import { type Term, constantValueOf, findDescendant, keyName, term } from '@query-autokey/core'
import { $key } from '@query-autokey/runtime'

/** Stands for a variable in a text. It is as long as a bearer token must be. */
const SAMPLE = 'x'.repeat(20)

const isDigested = (data: object | string): boolean => JSON.stringify($key([data])).includes('{"$$":"digest"')
const isSecretField = (name: string): boolean => isDigested({ [name]: SAMPLE })
const digestOf = (value: Term): Term => term('call', '', [term('global', 'digest'), value])

/** A text that this term may give, or nothing if it gives none. */
function sampleOf({ kind, text, parts, capture }: Term): string | undefined {
  if (kind === 'string') return text
  if (kind === 'template' || (kind === 'binary' && text === '+'))
    return parts.map((part) => sampleOf(part) ?? '').join('')
  return kind === 'index' || (capture && capture.use !== 'truth') ? SAMPLE : undefined
}

function mark(value: Term, isInSecret: boolean): Term {
  const { kind, text, parts } = value
  const sample = sampleOf(value)
  if (sample !== undefined)
    return isDigested(isInSecret ? { secret: sample } : sample) ? digestOf(value) : value
  const isChoice = kind === 'binary' && ['&&', '||', '??'].includes(text)
  if (!isChoice && !['array', 'object', 'field', 'spread', 'conditional'].includes(kind)) return value
  const [first] = parts
  const isSecret = isInSecret || (kind === 'field' && first?.kind === 'string' && isSecretField(first.text))
  // A field's name and a test do not reach the key as values.
  const skipped = kind === 'field' || kind === 'conditional' ? 1 : 0
  return { ...value, parts: parts.map((part, index) => (index < skipped ? part : mark(part, isSecret))) }
}

/** `{ Authorization: token }` gives `{ Authorization: digest(token) }`. */
export const withDigests = (element: Term): Term => mark(element, element.capture?.isSecret ?? false)

/** The secrets inside the variables of `value`, which the card shows only by name. */
export function notesOnDigests({ capture, parts }: Term): string[] {
  if (!capture) return parts.flatMap(notesOnDigests)
  const { root, steps } = capture.path
  const object = steps.length === 0 ? constantValueOf(root.binding) : undefined
  const field =
    object?.kind === 'object' &&
    findDescendant(object, (node) => node.kind === 'property' && isSecretField(keyName(node) ?? ''))
  return field ? [`Of \`${keyName(field)}\` in \`${root.text}\`, the key holds only a hash.`] : []
}
