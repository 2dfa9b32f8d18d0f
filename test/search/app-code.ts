// What applications do around a query, and a grammar of the language would not come up with.
// Each function takes the generator, and gives the forms to choose from. `world.ts` has what they import.
import { secretName } from './scenes/secrets'
import { code, either } from './spelling'

const as = (variable, traits, text) => (Object.assign(variable, traits), text)

/** Where the scope has a variable of a kind, the forms that `make` gives for one. */
function using(generator, scope, kind, make) {
  const variables = generator.ofKind(scope, kind)
  return variables.length > 0 ? make(generator.pick(variables)) : []
}

/** A token appears only in a field that names a secret, so its variable's name has nothing to say. */
const secretFields = (generator, scope) =>
  using(generator, scope, 'token', (token) => [
    () => code`{ Authorization: \`Bearer \${${token}}\` }`,
    () => code`{ headers: { 'x-api-key': ${token} } }`,
    () => code`{ '${secretName(generator)}': ${token} }`,
    () => code`{ password: ${token}, x: ${generator.variable(scope)} }`,
  ])

function clients(generator, variable, scope, value) {
  const make = () => code`${generator.pick(['open', 'openMethods', 'new Connection'])}(${value()})`
  return [
    () => code`const ${variable} = ${make()}`,
    () => code`const ${variable} = ${value()} ? ${make()} : ${make()}`,
    () => code`const { db: ${variable} } = openAll(${value()})`,
    () => code`let ${variable} = ${make()}; if (${value()}) ${variable} = narrow(${variable}, ${value()})`,
    () => code`const ${variable} = ${make()}; ${variable}.tune(${value()})`,
    ...using(generator, scope, 'client', (client) => [
      () => code`const ${variable} = ${client}`,
      () => code`const ${variable} = narrow(${client}, ${value()})`,
      () => code`const ${variable} = ${client}.where(${value()})`,
    ]),
    ...using(generator, scope, 'credential', (holder) => [() => code`const ${variable} = open(${holder})`]),
    ...secretFields(generator, scope).map((fields) => () => code`const ${variable} = open(${fields()})`),
  ].map((form) => () => as(variable, { kind: 'client' }, form()))
}

/** Objects that are filled in after they are made. `change` writes one more change. */
function changedObjects(generator, variable, value) {
  const changed = (initial, change) => () =>
    as(
      variable,
      { change },
      code`const ${variable} = ${initial}; ${generator.pick(['', code`if (${value()}) `])}${change(value())}`,
    )
  return [
    changed('{ x: 1 }', (item) => code`${variable}.y = ${item}`),
    // In an array, because a key takes a field that is `undefined` for an absent one, as TanStack Query does.
    changed('{}', (item) => code`Object.assign(${variable}, { x: [${item}] })`),
    changed('[1]', (item) => code`${variable}.push(${item})`),
    changed('new URLSearchParams()', (item) => code`${variable}.set('x', ${item})`),
  ]
}

function hookValues(generator, variable, value) {
  const setter = generator.hidden()
  const state = (initial) => code`const [${variable}, ${setter}] = useState(${initial})`
  return [
    () => code`const ${variable} = useValue()`,
    () => code`const { x: ${variable} } = useStore()`,
    () => code`const ${variable} = useStore()`,
    // Data is set only to itself. A function that changes what it sends does move its key.
    () => as(variable, { setter }, state(value())),
    () => as(variable, { kind: 'log', setter }, state('[]')),
    () => as(variable, { kind: 'log', setter }, state('[]')),
    () => as(variable, { kind: 'client' }, code`const ${variable} = useApi()`),
    () => as(variable, { kind: 'client' }, code`const ${variable} = useMemo(() => open(${value()}), [])`),
    () => as(variable, { kind: 'credential' }, code`const ${variable} = useSession()`),
    () => as(variable, { kind: 'credential' }, code`const ${variable} = useJwt()`),
    () => as(variable, { kind: 'token' }, code`const ${variable} = useToken()`),
    () => as(variable, { kind: 'reader' }, code`const { toParams: ${variable} } = useFilters()`),
  ]
}

export function appDeclarations(generator, variable, scope, depth, isInQuery) {
  const value = () => generator.value(scope, depth - 1)
  const holders = secretFields(generator, scope).map(
    (fields) => () => as(variable, { kind: 'credential' }, code`const ${variable} = ${fields()}`),
  )
  return [
    ...changedObjects(generator, variable, value),
    ...clients(generator, variable, scope, value),
    ...holders,
    ...(isInQuery ? [] : hookValues(generator, variable, value)),
  ]
}

/** Arguments of a request that are no plain data. */
export function appArguments(generator, scope) {
  const passed = (variable) => [
    () => variable,
    () => variable,
    () => code`{ ${either(variable, code`${variable.name}: ${variable}`)} }`,
    () => code`[${variable}]`,
  ]
  return [
    ...using(generator, scope, 'client', passed),
    ...using(generator, scope, 'credential', passed),
    ...using(generator, scope, 'reader', (reader) => [() => code`${reader}()`]),
    ...(generator.below(4) === 3 ? secretFields(generator, scope) : []),
  ]
}

/** Statements by which a query function changes what its component holds. */
export function sideEffects(generator, scope) {
  const value = (without) =>
    generator.value(
      scope.filter((variable) => variable !== without),
      0,
    )
  const next = generator.hidden()
  const logged = (log) => [
    () => code`${log.setter}([...${log}, ${value()}])`,
    () => code`if (${log}.length < 5) ${log.setter}(${log}.concat(1))`,
    () => code`const ${next} = [...${log}, 1]; ${log.setter}(${next})`,
    () => code`${log.setter}((${next}) => [...${next}, ${value()}])`,
    () => code`await ${generator.request(scope, 0)}.then((${next}) => ${log.setter}([...${log}, ${next}]))`,
  ]
  return [
    ...using(generator, scope, 'log', logged),
    ...generator
      .ofKind(scope, 'data')
      .flatMap((variable) => [
        ...(variable.setter ? [() => code`${variable.setter}(${variable})`] : []),
        ...(variable.change ? [() => variable.change(value(variable))] : []),
      ]),
  ]
}
