// Inputs that a compiler could overlook, or that two could see differently.
import { code, joined } from '../spelling'
import { query, queryRunning } from './query'

/** The declaration of an enum, and a read of it. */
export function enumOf(generator) {
  // Released ids hold the name of such an enum, so both spellings keep it.
  const name = `Order${generator.count++}`
  const members = generator.pick([
    'Up, Down',
    "Up = 'u', Down = 'd'",
    'Up = 4, Down',
    'Up = 1 << 1, Down = Up | 1',
    "'Up', Down = -1",
  ])
  return [
    code`${generator.pick(['', 'const '])}enum ${name} { ${members} }`,
    code`${name}.${generator.pick(['Up', 'Down'])}`,
  ]
}

export function innerEnum(generator, [a, b]) {
  const [declaration, member] = enumOf(generator)
  const given = generator.hidden()
  const using = (value) =>
    generator.pick([
      code`${declaration}; return list(${member}, ${value})`,
      code`${declaration}; return ${value} === ${member} ? get(1) : list(${value})`,
      code`if (${value}) { ${declaration}; return [await get(${value}), ${member}] } return list()`,
    ])
  return generator.pick([
    () => ({ body: queryRunning(generator, using(a)) }),
    () => ({
      top: code`async function load(${given}) { ${using(given)} }`,
      body: query(code`queryFn: () => load(${a})`),
    }),
    () => ({
      body: [declaration, '\n', queryRunning(generator, code`return [await list(${b}), ${member}]`)],
    }),
  ])()
}

const reading = (generator, read, local, a) =>
  generator.pick([
    code`return [await list(${a}), ${read}]`,
    code`return ${read} ? get(${a}) : list(${a})`,
    code`const ${local} = ${read}; await get(${a}); return list(${local})`,
    code`const { slug: ${local} } = Astro.params; await get(${a}); return list(${local})`,
    code`return list(${a}).then((${local}) => [${local}, ${read}])`,
    code`return list(${a}, ${read})`,
  ])

export function pageState(generator, [a]) {
  const read = generator.pick([
    'Astro.params.slug',
    "Astro.params['slug']",
    'Astro.props.id',
    'Astro.url.pathname',
    'Astro.locals?.user.id',
  ])
  const local = generator.hidden()
  const [above, statements] =
    generator.below(4) === 3
      ? [code`const ${local} = open(${read});\n`, code`return list(${local}, ${a})`]
      : ['', reading(generator, read, local, a)]
  const key = generator.pick(['', '', code`queryKey: ['written', ${a}], `])
  return {
    body: [above, queryRunning(generator, statements, key)],
    expected: { keepsApart: true, quiet: /hidden-input/ },
  }
}

export function collection(generator, [a, b]) {
  const local = generator.hidden()
  const made = generator.pick([
    code`new Set([${a}, ${b}])`,
    code`new Map([[${a}, ${b}]])`,
    code`new URLSearchParams({ x: ${a} })`,
    code`Uint8Array.of(Number(${a}), 1)`,
    code`[new Set([${a}])]`,
  ])
  const argument = () =>
    generator.pick([local, code`...${local}`, code`[1, ...${local}]`, code`{ x: ${local} }`])
  const key = generator.pick(['', '', "queryKey: ['written'], "])
  return {
    body: code`const ${local} = ${made};\n${query(code`${key}queryFn: () => list(${joined([argument(), ...generator.some(1, argument)])})`)}`,
    expected: { compilesLoosely: true },
  }
}
