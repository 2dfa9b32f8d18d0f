// Keys that stay as they are, where the user must be told. Each has a harmless twin, which must draw no word.
import { code } from '../spelling'
import { query, queryRunning } from './query'

const warnsIf = (isHarmful, codes) => (isHarmful ? { warns: codes } : { quiet: codes })

export function handedKey(generator, [a]) {
  const [key, local] = [generator.hidden(), generator.hidden()]
  const [head, read] = generator.pick([
    ['{ queryKey }', 'queryKey'],
    [code`{ queryKey: ${key} }`, key],
    [key, code`${key}.queryKey`],
  ])
  const body = generator.pick([
    code`byKey(${read})`,
    code`list(${read})`,
    code`list(${a}, { x: ${read} })`,
    code`list(...${read})`,
    code`{ const ${local} = ${read}; return byKey(${local}) }`,
    code`backend.find(wrap(${read}))`,
  ])
  const isKeyless = generator.below(4) < 3
  return {
    top: 'const byKey = (given) => get(given[1])',
    body: query(code`${isKeyless ? '' : code`queryKey: ['written', ${a}], `}queryFn: (${head}) => ${body}`),
    expected: warnsIf(isKeyless, /hidden-input/),
  }
}

export function positionalRead(generator, [a, b]) {
  const [entry, local] = [generator.hidden(), generator.hidden()]
  const [option, before] = generator.pick([
    ['placeholderData', code`${generator.hidden()}, `],
    ...['refetchInterval', 'staleTime', 'enabled', 'refetchOnWindowFocus'].map((name) => [name, '']),
  ])
  const positional = generator.pick([
    code`(${before}${entry}) => ${entry}?.queryKey[2] === ${a}`,
    code`(${before}${entry}) => ${entry}?.queryKey?.[1]`,
    code`(${before}${entry}) => ${entry}.queryKey.at(-1)`,
    code`(${before}{ queryKey }) => queryKey[1]`,
    code`(${before}{ queryKey: [, ${local}] }) => ${local}`,
    code`(${before}${entry}) => { const [, ${local}] = ${entry}.queryKey; return ${local} }`,
    code`(${before}${entry}) => { const ${local} = ${entry}.queryKey; return ${local}[1] }`,
  ])
  const [key, reader] = generator.pick([
    ...Array(4).fill(['', positional]),
    [code`queryKey: ['written', ${a}, ${b}], `, positional],
    ['', code`(${before}${entry}) => ${entry}?.state.data?.[1]`],
  ])
  return {
    body: query(code`${key}queryFn: () => list(${a}, ${b}), ${option}: ${reader}`),
    expected: warnsIf(!key && reader === positional, /key-position/),
  }
}

export function serverValue(generator, [a]) {
  const [flag, local] = [generator.hidden(), generator.hidden()]
  const test = generator.pick([
    "typeof window === 'undefined'",
    "typeof window !== 'undefined'",
    "'undefined' == typeof window",
    'import.meta.env.SSR',
    '!import.meta.env.SSR',
  ])
  const above = generator.pick([
    code`const ${local} = ${test} ? 'http://inside' : '';\n`,
    code`const ${local} = ${test};\n`,
    code`const ${flag} = ${test}; const ${local} = ${flag} ? 'http://inside' : '';\n`,
    code`const ${local} = { x: ${test} ? 1 : 2, y: ${a} };\n`,
  ])
  const isKeyed = generator.below(4) < 3
  const ending = isKeyed
    ? queryRunning(generator, code`return list(${local}, ${a})`)
    : query(code`queryFn: () => list(${a}), enabled: Boolean(${local})`)
  return { body: [above, ending], expected: warnsIf(isKeyed, /server-or-browser/) }
}
