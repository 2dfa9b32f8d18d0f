// The part of a written key that stays, in `under`.
import { type Definitions, type Shape, idOf, isShifting, refTo } from '@query-autokey/project'
import { SourceWriter, all } from '../rewrite/source'
import { type Trial, keyOfBranch } from './trial'

export interface Prefix {
  /** How many elements of the written key it starts with. `Infinity` is all of every form. */
  length: number
  /** What follows them: the variables that only the written key held. */
  extras: Shape[]
  forms: Shape[][]
  elements: string[]
}

/** How many elements all forms of the key start with. */
function commonLength([first = [], ...others]: Shape[][]): number {
  const end = first.findIndex(
    (shape, index) =>
      isShifting(shape) || others.some((form) => !form[index] || idOf(form[index]) !== idOf(shape)),
  )
  return end < 0 ? first.length : end
}

/** The shortest prefix that can be written, and has at least `least` elements of the key. */
export function prefixOf({ declared, extras }: Trial, least: number, definitions: Definitions): Prefix {
  const { forms, file } = declared
  const key = refTo(declared.key, file)
  const writer = new SourceWriter(key, definitions)
  const [form = []] = forms
  const isSimple = forms.length === 1 && !form.some(isShifting)
  // A key that started with a word still does.
  for (let length = Math.max(least, extras.length > 0 ? 1 : 0); length <= commonLength(forms); length++) {
    if (isSimple && length === form.length && length > 0) break
    const rest = extras.filter(({ index }) => index >= length).map(({ shape }) => shape)
    if (forms.length > 1 && rest.length > 0) break
    const elements = all([writer.start(key, length), all(rest.map((shape) => writer.shape(shape)))])?.flat()
    if (elements) return { length, extras: rest, forms: [[...form.slice(0, length), ...rest]], elements }
  }
  // A variable may hold the string that version 3 takes for a key.
  const mayBeText = isSimple && form.length === 1 && key.node.kind !== 'array'
  const elements = (mayBeText ? writer.start(key, 1) : undefined) ?? writer.whole(key)
  return { length: Infinity, extras: [], forms, elements }
}

/** The keys that a query runs under once it has moved. */
export function movedKeys({ declared, branches }: Trial, { forms }: Prefix): Shape[][] {
  const keys = forms.flatMap((form) => branches.map((branch) => [...form, ...keyOfBranch(branch)]))
  const wrapped = declared.tail.length > 0 ? keys.map((key) => [...key, ...declared.tail]) : []
  return wrapped.length === 0 || declared.isTakenAsWritten ? [...keys, ...wrapped] : wrapped
}
