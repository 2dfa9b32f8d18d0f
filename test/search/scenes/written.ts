// What a written key holds already, and what only looks so.
import { code } from '../spelling'
import { query, queryRunning } from './query'

const STAYS = { keyLength: 2, quiet: /key-completed|missing-dependency/ }

/** Declares `local` from `first` and `second` alone. */
function derive(generator, local, first, second) {
  const item = generator.hidden()
  return generator.pick([
    code`const ${local} = wrap([${first}, ${second}])`,
    code`const ${local} = { x: [${first}], y: wrap(${second}) }`,
    code`const ${local} = wrap({ x: [${first}], y: LIMIT, z: Tab.Two })`,
    code`const ${local} = String(${first}).trim()`,
    code`const ${local} = ${first} ? wrap(${second}) : null`,
    code`const ${local} = [${first}, ${second}].map((${item}) => wrap(${item}))`,
    code`const ${local} = [${first}, ${second}].filter(Boolean)`,
    code`const { y: ${local} } = wrap([${first}, ${second}])`,
    code`const ${local} = useMemo(() => wrap([${first}, ${second}]), [${first}, ${second}])`,
    code`const ${local} = new URLSearchParams({ x: String(${first}) })`,
    code`const ${local} = shape(${first})`,
    code`const ${local} = \`/\${encodeURIComponent(${second})}\``,
  ])
}

/** Declares `local` from `held`, and from something that the key lacks. */
function mix(generator, local, held, other) {
  const [item, helper] = [generator.hidden(), generator.hidden()]
  return generator.pick([
    code`const ${local} = wrap([${held}, ${other}])`,
    code`const ${local} = wrap([${held}, mode])`,
    code`const ${local} = wrap([${held}, useValue()])`,
    code`const ${local} = useEcho(${held})`,
    code`const { x: ${local} } = useEcho(${held})`,
    code`const ${local} = wrap(useEcho(${held}))`,
    code`const ${local} = hooks.useEcho(${held})`,
    code`const ${local} = useAliased(${held})`,
    code`const ${item} = useStore(); const ${local} = wrap([${held}, ${item}.x])`,
    code`const { toParams: ${helper} } = useFilters(); const ${local} = [${helper}(${held})]`,
    code`const ${local} = shapeByMode(${held})`,
    code`const ${local} = [${held}].map(shapeByMode)`,
    code`const ${local} = readSetting()`,
    code`const ${local} = wrap([${held}, Astro.params.slug])`,
    code`const ${local} = wrap([${held}, location.search])`,
    code`const ${helper} = (${item}) => [${item}, ${other}]; const ${local} = ${helper}(${held})`,
    code`function ${helper}(${item}) { return [${item}, ${other}] } const ${local} = ${helper}(${held})`,
    code`const ${local} = [${held}].map((${item}) => [${item}, ${other}])`,
    code`const ${local} = useMemo(() => wrap([${held}, ${other}]), [${held}])`,
    code`const { x: ${local} = [${other}] } = wrap(${held})`,
    code`const ${local} = wrap(${held}); ${local}.x = [${other}]`,
    code`const ${local} = Array.of(${held}); ${local}.push(${other})`,
    code`const ${local} = wrap(${held}); Object.assign(${local}, { x: [${other}] })`,
    code`const ${local} = wrap(${held}); const ${item} = ${local}; ${item}.x = [${other}]`,
    code`const ${local} = new URLSearchParams({ x: String(${held}) }); ${local}.set('y', ${other})`,
    code`let ${local} = wrap(${held}); if (${other}) ${local} = wrap(1)`,
    code`const [${local}] = useState(() => [${held}, ${other}])`,
  ])
}

const HELPERS = `const shape = (given) => ({ y: [given, LIMIT] })
const shapeByMode = (given) => [given, mode]
const useAliased = useEcho`

/** A chain of locals from the key's values to the request. `start` declares the first. */
function chainFrom(generator, [a, b], start) {
  let last = generator.hidden()
  const statements = [start(last), ';\n']
  generator.some(2, () => {
    const local = generator.hidden()
    statements.push(derive(generator, local, last, generator.pick([last, a, b])), ';\n')
    last = local
  })
  const held = generator.pick([code`[${a}, ${b}]`, code`{ x: [${a}], y: [${b}] }`])
  const key = code`queryKey: ['written', ${held}], `
  const ending = generator.pick([
    () => query(code`${key}queryFn: () => list(${last})`),
    () => queryRunning(generator, code`return list(${a}, { x: [${last}] })`, key),
  ])
  return { top: HELPERS, body: [statements, ending()] }
}

export const derivedLocal = (generator, [a, b]) => ({
  ...chainFrom(generator, [a, b], (local) => derive(generator, local, a, b)),
  expected: STAYS,
})

export const mixedLocal = (generator, [a, b, c]) => ({
  ...chainFrom(generator, [a, b], (local) => mix(generator, local, a, c)),
  expected: { keepsApart: true },
})

export function defaultedSpread(generator, [a, b]) {
  const [open, close, first] = generator.pick([
    ['{', '}', code`z: [${a}]`],
    ['[', ']', a],
  ])
  const empty = open + close
  const defaulted = [code`(${b} || ${empty})`, code`(${b} ?? ${empty})`, code`(${b} ? ${b} : ${empty})`]
  const inKey = generator.pick(defaulted)
  const around = (spread) => code`${open} ${first}, ...${spread} ${close}`
  const sent = around(generator.pick([b, inKey]))
  return {
    body: query(code`queryKey: ['written', ${around(inKey)}], queryFn: () => list(${sent})`),
    expected: STAYS,
  }
}
