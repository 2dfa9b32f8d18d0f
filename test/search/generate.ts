import { appArguments, appDeclarations, sideEffects } from './app-code'
import { preambleFor } from './preamble'
import { enumOf } from './scenes/inputs'
import { code, either, joined } from './spelling'

const NAMES = ['a', 'b', 'c', 'd', 'mode']
const TYPE = either('', ': any')
const END = either(';\n', '; /* note */\r\n')

/** Builds one program from a list of numbers. Past the list's end, each choice is the first and simplest. */
export class Generator {
  position = 0
  count = 0
  hasClass = false

  constructor(choices) {
    this.choices = choices
    const names = ['remote', 'ref', 'accessToken', 'late']
    this.fixed = Object.fromEntries(names.map((name) => [name, { name, id: this.count++ }]))
  }

  below = (limit) => (this.choices[this.position++] ?? 0) % limit
  pick = (options) => options[this.below(options.length)]
  some = (most, make) => Array.from({ length: this.below(most + 1) }, make)
  oneOf = (depth, leaf, ...others) => (depth > 0 ? this.pick([leaf, ...others]) : leaf)()
  ofKind = (scope, kind) => scope.filter((variable) => variable.kind === kind)

  /** New variables, and the scope without those that they shadow. */
  open(scope, count, taken = []) {
    const free = [...NAMES, 'e', 'f'].filter((name) => !taken.some((variable) => variable.name === name))
    const fresh = Array.from({ length: count }, () => ({
      name: free.splice(this.below(free.length), 1)[0],
      id: this.count++,
      kind: 'data',
    }))
    return [fresh, scope.filter(({ name }) => !fresh.some((variable) => variable.name === name))]
  }

  /** A variable that nothing else mentions. */
  hidden = () => ({ name: `hidden${this.count}`, id: this.count++ })

  /** Now and then, something that should raise a diagnostic. */
  hazard(isRequest) {
    if (this.below(20) < 19) return []
    const { remote, ref, accessToken, late } = this.fixed
    const reads = [code`${ref}.current`, late, 'globalThis.location?.search', code`${remote}(1)`, accessToken]
    // Counting while rendering would move a key whatever the plugin did.
    return [this.pick(isRequest ? [...reads, '++counter'] : reads)]
  }

  literal = () =>
    this.pick([
      '1',
      either("'a'", '"\\x61"'),
      'null',
      either('16', '0x10'),
      'undefined',
      'LIMIT',
      'Tab.Two',
      'Axis.Across',
      'Axis.Back',
      'Sizes.small',
      'true',
      '2n',
    ])

  variable(scope) {
    const variables = this.ofKind(scope, 'data').reverse()
    if (variables.length === 0) return this.literal()
    const variable = this.pick(variables)
    return this.below(4) === 3 ? either(variable, code`(${variable} as any)!`) : variable
  }

  value(scope, depth) {
    const inner = () => this.value(scope, depth - 1)
    const variable = () => this.variable(scope)
    return this.oneOf(
      depth,
      variable,
      variable,
      this.literal,
      () => code`(${variable()})${this.pick([either('.x', "['x']"), '?.y', '?.y?.x', '.length', '?.[0]'])}`,
      () => code`(${inner()} ${this.pick(['+', '&&', '||', '??', '===', '<', '=='])} ${inner()})`,
      () => code`(${this.pick(['!', '-', 'typeof '])}${inner()})`,
      () => code`(${inner()} ? ${inner()} : ${inner()})`,
      () => code`[${joined(this.some(2, () => (this.below(4) === 3 ? code`...${variable()}` : inner())))}]`,
      () => code`({ ${joined(this.some(2, () => this.member(scope, depth - 1)))} })`,
      () => code`\`/\${${inner()}}\``,
      () => code`(${variable()})?.[${inner()}]`,
      () => code`(${variable()})?.[${this.literal()}]`,
      () => code`${this.pick(['String', 'wrap', 'Boolean', 'JSON.stringify'])}(${inner()})`,
      () => code`(${variable()})?.${this.pick(['join', 'toString', 'describe'])}?.()`,
      () => this.pick([variable(), 'Astro.params.slug']),
      () => code`('x' in Object(${inner()}))`,
      () => this.callOf(scope, 'pure', depth) ?? variable(),
      () => code`[${inner()}].map(${this.callback(scope, depth - 1)})`,
    )
  }

  member(scope, depth) {
    const value = this.value(scope, depth)
    return this.pick([
      code`${either('x', "'x'")}: ${value}`,
      code`y: ${value}`,
      code`...${value}`,
      code`[${this.variable(scope)}]: ${value}`,
      code`[${this.literal()}]: ${value}`,
    ])
  }

  callback(scope, depth) {
    const named = this.ofKind(scope, 'pure')
    if (named.length > 0 && this.below(3) === 2) return this.pick(named)
    const [[parameter], outer] = this.open(scope, 1)
    const result = this.value([...outer, parameter], depth)
    return either(code`${parameter} => ${result}`, code`(${parameter}: any): any => { return ${result} }`)
  }

  arguments(scope, depth, isRequest = true) {
    const values = this.some(3, () =>
      this.below(8) === 7 ? code`...${this.variable(scope)}` : this.value(scope, depth),
    )
    const others = isRequest ? appArguments(this, scope) : []
    if (others.length > 0 && this.below(4) > 0) values.splice(this.below(3), 0, this.pick(others)())
    return joined([...values, ...(scope.some(({ isInput }) => isInput) ? this.hazard(isRequest) : [])])
  }

  callOf(scope, kind, depth) {
    const functions = this.ofKind(scope, kind)
    return functions.length > 0
      ? code`${this.pick(functions)}(${this.arguments(scope, depth - 1, kind === 'fetcher')})`
      : undefined
  }

  request(scope, depth) {
    const shared = () =>
      code`${this.pick(['get', 'list', 'backend.find'])}${either('', '<any>')}(${this.arguments(scope, depth)})`
    const inner = () => this.request(scope, depth - 1)
    const services = [...this.ofKind(scope, 'service'), ...this.ofKind(scope, 'client')]
    return this.oneOf(
      depth,
      shared,
      shared,
      () => this.callOf(scope, 'fetcher', depth) ?? shared(),
      () => this.callOf(scope, 'fetcher', depth) ?? shared(),
      () =>
        services.length > 0
          ? code`${this.pick(services)}.read(${this.arguments(scope, depth - 1)})`
          : shared(),
      () => code`${inner()}.then(${this.callback(scope, depth - 1)})`,
      () => code`(${this.value(scope, depth - 1)} ? ${inner()} : ${inner()})`,
      () => code`Promise.all([${inner()}, ${inner()}])`,
      () => code`apply(${this.callback(scope, depth - 1)}, ${this.value(scope, 0)})`,
      () => code`apply(${this.pick([...this.ofKind(scope, 'pure'), 'String'])}, 1)`,
      () => code`connect(${this.value(scope, depth - 1)}).read(${this.arguments(scope, 0)})`,
    )
  }

  /** Declares up to three variables, then ends with `finish(scope)`. */
  block(scope, depth, parameters, isInQuery, finish) {
    const [fresh, outer] = this.open(scope, depth > 0 ? this.below(4) : 0, parameters)
    const visible = [...outer]
    const statements = fresh.map((variable) => {
      const statement = this.declaration(variable, [...visible], depth, isInQuery)
      visible.push(variable)
      return [statement, END]
    })
    return code`{\n${statements}${finish(visible)}\n}`
  }

  declaration(variable, scope, depth, isInQuery) {
    if (this.below(2) === 1) return this.pick(appDeclarations(this, variable, scope, depth, isInQuery))()
    const value = () => this.value(scope, depth - 1)
    const callback = () => this.callback(scope, depth - 1)
    const as = (kind, text) => ((variable.kind = kind), text)
    return this.pick([
      () => code`const ${variable}${TYPE} = ${value()}`,
      () =>
        code`const ${variable} = ${isInQuery ? code`await ${this.request(scope, depth - 1)}` : code`useMemo(() => ${value()}, [])`}`,
      () =>
        code`const { x: ${variable}${this.pick(['', ' = 5'])} } = ${this.variable(scope)}${this.pick([' ?? {}', ''])}`,
      () => code`const [${variable}] = [${value()}]`,
      () => {
        const [declaration, member] = enumOf(this)
        return code`${declaration}; const ${variable} = [${member}, ${value()}]`
      },
      () => code`let ${variable} = ${value()}; if (${value()}) ${variable} = ${value()}`,
      () => code`const { x: ${this.hidden()}, ...${variable} } = { ...${value()} }`,
      () => code`let ${variable} = 0; for (const item of [${value()}]) ${variable} = item`,
      () => as('pure', code`const ${variable} = ${callback()}`),
      () => as('pure', code`const ${variable} = ${value()} ? ${callback()} : ${callback()}`),
      () =>
        as('pure', code`let ${variable} = ${callback()}; if (${value()}) ${variable} = (other) => [other]`),
      () => as('fetcher', code`const ${variable} = ${this.fetcher(scope, depth - 1, 'arrow')}`),
      () =>
        as('fetcher', code`const ${variable} = useCallback(${this.fetcher(scope, depth - 1, 'arrow')}, [])`),
      () => as('fetcher', code`async function ${variable}${this.fetcher(scope, depth - 1, 'rest')}`),
      () => as('fetcher', code`const { read: ${variable} } = connect(${value()})`),
      () => as('fetcher', code`const ${variable} = ${value()} ? get : list`),
      () => as('service', code`const ${variable} = connect(${value()})`),
      () =>
        as(
          'service',
          code`let ${variable} = connect(${value()}); if (${value()}) ${variable} = connect(${value()})`,
        ),
      () => as('service', code`const ${variable} = connect(${value()}); ${this.tuning(variable, value)}`),
      () => as('service', code`const ${variable} = { read: ${this.fetcher(scope, depth - 1, 'arrow')} }`),
      () =>
        as(
          'service',
          code`const ${variable} = new (class { async read${this.fetcher(scope, depth - 1, 'rest')} })()`,
        ),
    ])()
  }

  /** A statement that changes a service in place. */
  tuning(service, value) {
    const item = this.hidden()
    return this.pick([
      () => code`${service}.tune(${value()})`,
      () => code`if (${value()}) { const ${item} = ${value()}; ${service}.tune(${item}) }`,
      () => code`${value()} && ${service}.tune(1)`,
      () => code`[${value()}].forEach((${item}) => ${service}.tune(${item}))`,
      () => code`${service}.settings.x = ${value()}`,
    ])()
  }

  /** An arrow, or the parameters and body that follow a function's name. */
  fetcher(scope, depth, form, parameterCount = this.below(3)) {
    const [parameters, outer] = this.open(scope, parameterCount)
    const inner = [...outer, ...parameters]
    const head = code`(${joined(parameters.map((parameter) => [parameter, TYPE]))})`
    if (form === 'arrow' && this.below(2) === 0) return code`${head} => ${this.request(inner, depth)}`
    const body = this.block(inner, depth, parameters, true, (visible) => [
      this.sideEffect(visible),
      this.ending(visible, depth),
    ])
    return form === 'arrow' ? code`async ${head} => ${body}` : code`${head} ${body}`
  }

  sideEffect(scope) {
    const effects = sideEffects(this, scope)
    return effects.length > 0 && this.below(4) > 0 ? [this.pick(effects)(), END] : ''
  }

  ending(scope, depth) {
    const result = () => code`return ${this.pick(['', 'await '])}${this.request(scope, depth)}`
    return this.pick([
      result,
      () => code`return [${this.value(scope, depth)}]`,
      () => code`if (${this.value(scope, 1)}) ${either('return null;', '{ return null }')}\n${result()}`,
      // A key reads `row.x` as `row?.x`, so it cannot tell a missing row from a missing field: see docs/limits.md.
      () =>
        code`try { if (${this.value(scope, 0)}) throw 1; ${result()} }
          catch (error) { if (error instanceof TypeError) throw error; return ${this.value(scope, 0)} }`,
      () => code`switch (${this.value(scope, 1)}) { case 1: ${result()}; default: return 0 }`,
      () => {
        const [[item], outer] = this.open(scope, 1)
        return code`for (const ${item} of [${this.value(outer, 1)}, 1]) if (${item}) await ${this.request([...outer, item], 1)};\nreturn 1`
      },
      () => code`await ${this.request(scope, 0)};\n${result()}`,
    ])()
  }

  queryFn(scope, depth) {
    const inPlace = () => this.fetcher(scope, depth, 'arrow', 0)
    const references = this.ofKind(scope, 'fetcher')
    return this.oneOf(
      depth,
      inPlace,
      inPlace,
      inPlace,
      () => (references.length > 0 ? this.pick(references) : 'list'),
      () => code`${this.value(scope, 1)} ? ${this.queryFn(scope, depth - 1)} : skipToken`,
      () =>
        code`${this.value(scope, 1)} ? ${this.queryFn(scope, depth - 1)} : ${this.queryFn(scope, depth - 1)}`,
      () => code`later(${this.arguments(scope, 1, false)})`,
      () => code`get.bind(null, ${this.value(scope, 1)})`,
    )
  }

  query(scope) {
    const written = () =>
      joined([
        `'written${this.count++}'`,
        ...this.some(2, () => this.pick([1, ...scope.filter(({ isInput }) => isInput)])),
      ])
    const key = this.below(6) === 5 ? code`queryKey: [${written()}], ` : ''
    const options = () =>
      code`{ ${key}queryFn: ${this.queryFn(scope, 2)}${this.pick(['', ', ...{ retry: 1 }'])} }`
    return this.pick([
      () => code`useQuery(${options()})`,
      () => code`useQuery(${options()})`,
      () => code`useQuery(useMemo(() => (${options()}), []))`,
      () =>
        code`useQuery({ ...queryOptions({ queryFn: ${this.queryFn(scope, 0)} }), queryFn: ${this.fetcher(scope, 1, 'arrow', 0)} })`,
      () =>
        code`useInfiniteQuery({ queryFn: ({ pageParam }) => list(${this.value(scope, 1)}, { pageParam }), initialPageParam: ${this.value(scope, 1)} })`,
    ])()
  }

  queries(scope, depth) {
    const [inner, outer] = this.open(scope, 1)
    return this.oneOf(
      depth,
      () => code`return [${joined([this.query(scope), ...this.some(1, () => this.query(scope))])}]`,
      () => this.block(scope, 2, [], false, (visible) => this.queries(visible, depth - 1)),
      () =>
        code`return ((${inner[0]}) => { ${this.queries([...outer, ...inner], depth - 1)} })(${this.value(scope, 1)})`,
      () => {
        this.hasClass = true
        const members = [...scope, { name: 'this.held', kind: 'data', isModuleLevel: true }]
        const holder = code`class { constructor(${either('private held', 'public held: any')}) {} all() { ${this.queries(members, 0)} } }`
        return code`return new (${holder})(${this.value(scope, 1)}).all()`
      },
    )
  }

  program() {
    const scope = [{ name: 'mode', kind: 'data', isModuleLevel: true }]
    const privates = this.some(2, (_, index) => {
      const text = code`const load${index} = ${this.fetcher([...scope], 1, 'arrow')};\n`
      scope.push({ name: `load${index}`, kind: 'fetcher', isModuleLevel: true })
      return text
    })
    const inputs = NAMES.slice(0, 3).map((name) => ({ name, id: this.count++, kind: 'data', isInput: true }))
    const { remote, ref, accessToken, late } = this.fixed
    const token = { ...this.hidden(), kind: 'token' }
    const body = this.block([...scope, ...inputs, token], 2, inputs, false, (visible) =>
      this.queries(visible, 2),
    )
    // The id of a query in a class holds the name of the top-level function around it.
    const name = this.hasClass ? 'use' : either('use', 'Page')
    const rest = code`let mode${TYPE}${END}export function setMode(given) { mode = given }
${privates}${either('', 'type Unused = { a: 1 }\n')}function ${name}(${joined([remote, ...inputs])}) {
const ${ref} = ${either('useRef', 'makeRef')}(1), ${accessToken} = useToken(), ${token} = useToken();
${body}
var ${late} = 1
}
export const render = ${name}`
    return [preambleFor(rest), rest]
  }
}
