// State that a query function both sets and reads.
import { code } from '../spelling'
import { queryRunning } from './query'

function stateOf(generator) {
  const [state, setter, rows, item] = Array.from({ length: 4 }, generator.hidden)
  const grow = () =>
    generator.pick([
      code`${setter}([...${state}, ${rows}]);`,
      code`${setter}((${item}) => [...${item}, ${rows}]);`,
      code`if (${rows}) ${setter}(${state}.concat(${rows}));`,
      code`await Promise.resolve([${rows}]).then(${setter});`,
      code`const ${item} = () => ${setter}([${rows}]); ${item}();`,
    ])
  const declare = (initial) => code`const [${state}, ${setter}] = useState(${initial});\n`
  return { state, setter, rows, grow, declare }
}

/** Whatever the function does with such state, a written key that gained it would fetch without end. */
export function writtenState(generator, [a]) {
  const { state, rows, grow, declare } = stateOf(generator)
  const local = generator.hidden()
  const [above, request] = generator.pick([
    ['', code`list(${a}, ${state})`],
    ['', code`list(${a}, { x: ${state}.length })`],
    ['', code`(${state}.length ? get(${a}) : list(${a}))`],
    ['', code`list(${a}).then((${local}) => [...${state}, ${local}])`],
    [code`const ${local} = ${state}.length;\n`, code`list(${a}, ${local})`],
    [code`const ${local} = wrap(${state});\n`, code`list(${a}, ${local})`],
  ])
  const statements = code`const ${rows} = await ${request}; ${grow()} return ${rows}`
  return {
    body: [declare('[]'), above, queryRunning(generator, statements, code`queryKey: ['written', ${a}], `)],
    expected: { keyLength: 2 },
  }
}

/** State that decides a second request. It belongs in the key only where that request's result is used. */
export function guardingState(generator, [a, b]) {
  const { state, setter, rows, grow, declare } = stateOf(generator)
  const item = generator.hidden()
  const around = (middle) =>
    queryRunning(generator, code`const ${rows} = await list(${a}); ${middle}; return ${rows}`)
  if (generator.below(3) === 2) {
    const used = generator.pick([
      code`if (${state}) return get(${a})`,
      code`if (${state}) return [${rows}]`,
      code`if (${state}) ${rows}.y = await get(${a})`,
      code`if (${state}) await get(${a}).then((${item}) => { ${rows}.y = ${item} })`,
      code`if (${state}) Object.assign(${rows}, await get(${a}))`,
      code`const ${item} = ${state} && await get(${a}); ${rows}.y = ${item}`,
    ])
    return { body: [declare(b), around(code`${setter}(${state}); ${used}`)], expected: { keepsApart: true } }
  }
  const followUp = generator.pick([
    code`get(${a})`,
    code`void get(${rows}.x)`,
    code`backend.find(${a})`,
    code`get(${a}).catch(() => {})`,
  ])
  const guarded = generator.pick([
    code`if (${state}.length > 0) ${followUp}`,
    code`if (!${state}.includes(${rows})) { ${followUp} }`,
    code`${state}.length > 0 && ${followUp}`,
    code`for (const ${item} of [${rows}]) if (${state}.some(Boolean)) ${followUp}`,
    code`[${rows}].forEach(() => { if (${state}.length) ${followUp} })`,
    code`const ${item} = ${state}.length > 0; if (${item}) ${followUp}`,
  ])
  return {
    body: [
      declare('[]'),
      around(
        generator.pick([
          [grow(), guarded],
          [guarded, ';', grow()],
        ]),
      ),
    ],
  }
}
