/** Each kind of value takes another way through a key's code. Each holds its own name, so that a swap shows. */
const LEAVES = {
  text: (name) => name,
  data: (name) => ({ is: name }),
  mixed: (name) => ({ is: name, callback() {} }),
  opaque: () => () => {},
  absent: () => undefined,
}

export const KINDS = Object.keys(LEAVES)

/**
 * A value for the variable or property `name`. `reads` says what it must have: with `user.id` and `user.load()`,
 * the text for `user` is `{ id: 'user.id', load: (...args) => ['user.load', ...args] }`.
 */
export function standIn(name: string, kind: string, reads: string[]): unknown {
  if (reads.includes(`${name}()`)) return (...args) => [name, ...args]
  const fields = reads
    .filter((read) => read.startsWith(`${name}.`))
    .map((read) => /^[^.(]*/.exec(read.slice(name.length + 1))[0])
  const isCalled = reads.some((read) => read.startsWith(`${name}.`) && read.endsWith('()'))
  if (fields.length === 0 || (kind === 'absent' && !isCalled)) return LEAVES[kind](name)
  return Object.fromEntries(fields.map((field) => [field, standIn(`${name}.${field}`, kind, reads)]))
}
