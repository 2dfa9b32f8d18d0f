// Writes one component, and the module of its shared state, for a case.
import { INPUTS } from './inputs'

/** What an input's number goes through on its way into the request. */
export const USES = {
  itself: (x) => x,
  sum: (x) => `${x} + 1`,
  template: (x) => `\`n\${${x}}\``,
  object: (x) => `{ id: ${x} }`,
  method: (x) => `${x}.toString()`,
  'unknown method': (x) => `${x}.toPrecision(3)`,
  condition: (x) => `${x} % 2 ? 'odd' : 'even'`,
  'imported function': (x) => `format(${x})`,
  instance: (x) => `new Params(${x}).get()`,
  callback: (x) => `[10].map((n) => n * ${x})`,
  'tagged template': (x) => `String.raw\`n\${${x}}\``,
}

/** The query function around a call. `helper` stands beside it. */
export const SHAPES = {
  plain: (call) => ({ fn: `() => ${call}` }),
  block: (call) => ({ fn: `async () => { const data = await ${call}; return data }` }),
  then: (call) => ({ fn: `() => ${call}.then((data) => data)` }),
  'try and catch': (call) => ({ fn: `async () => { try { return await ${call} } catch { return null } }` }),
  helper: (call, self) => ({ helper: `run = () => ${call}`, fn: `() => ${self}run()` }),
  'named function': (call, self) => ({ helper: `run = () => ${call}`, fn: `${self}run` }),
  late: (call) => ({ fn: `async () => { await pause(); return ${call} }` }),
}

const LIBRARIES = {
  vue: {
    vue: 'computed reactive ref shallowReactive toRef toValue unref watch',
    pinia: 'defineStore storeToRefs',
    '@tanstack/vue-query': 'useQuery useQueryClient',
  },
  svelte: {
    'svelte/reactivity': 'SvelteMap SvelteURL',
    'svelte/store': 'fromStore writable',
    '@tanstack/svelte-query': 'createQuery',
  },
  solid: {
    'solid-js': 'createMemo createSignal splitProps',
    'solid-js/store': 'createMutable createStore',
    '@tanstack/solid-query': 'useQuery useQueryClient',
  },
  angular: {
    '@angular/core': 'Component Injectable computed inject input linkedSignal signal',
    '@angular/core/rxjs-interop': 'toSignal',
    rxjs: 'BehaviorSubject',
    '@tanstack/angular-query-experimental': 'injectQuery',
  },
}
const COMMON = { './api': 'Params connect format load loadBy loadId pause', 'query-autokey': 'unkeyed' }

/** Only what `code` uses, as a file's imports tell the plugins its framework. */
const importsFor = (code, modules) =>
  Object.entries(modules)
    .map(([source, names]) => [
      source,
      names.split(' ').filter((name) => name && new RegExp(`\\b${name}\\b`).test(code)),
    ])
    .filter(([, names]) => names.length > 0)
    .map(([source, names]) => `import { ${names.join(', ')} } from '${source}'\n`)
    .join('')

const statements = ({ locals, helper, fn, setters }) =>
  [...locals, helper && `const ${helper}`, `props.control({ setters: ${setters}, fresh: ${fn} })`]
    .filter(Boolean)
    .join(';\n')

const FILES = {
  vue: {
    extensions: ['.vue', '.js'],
    body: (parts) => `const props = defineProps(['p0', 'p1', 'control', 'setProp'])
${statements(parts)}
const { data } = useQuery(${parts.variant ? `() => ({ queryFn: ${parts.fn} })` : `{ queryFn: ${parts.fn} }`})`,
    wrap: (script) => `<script setup>\n${script}\n</script>\n<template><p>{{ data }}</p></template>\n`,
  },
  svelte: {
    extensions: ['.svelte', '.svelte.js'],
    body: (parts) => `const props = $props()
${statements(parts)}
const query = createQuery(() => ({ queryFn: ${parts.fn} }), () => props.client)`,
    wrap: (script) => `<script>\n${script}\n</script>\n<p>{query.data}</p>\n`,
  },
  solid: {
    extensions: ['.jsx', '.js'],
    body: (parts) => `export default function Case(props) {
${statements(parts)}
const query = useQuery(() => ({ queryFn: ${parts.fn} }))
return <p>{query.data}</p>
}`,
  },
  angular: {
    extensions: ['.ts', '.ts'],
    body: ({
      name,
      locals,
      helper,
      fn,
      setters,
    }) => `@Component({ selector: 'app-${name}', template: '{{ query.data() }}' })
export default class ${name} {
${[...locals, helper].filter(Boolean).join(';\n')};
query = injectQuery(() => ({ queryFn: ${fn} }))
controls(setProp) { return { setters: ${setters}, fresh: ${fn} } }
}`,
  },
}

function callOf(inputs, uses) {
  const args = inputs.flatMap(({ read }, index) => (read ? USES[uses[index] ?? 'itself'](read) : []))
  const calls = [
    ...(args.length > 0 ? [`load(${args.join(', ')})`] : []),
    ...inputs.flatMap(({ fetch }) => fetch ?? []),
  ]
  return calls.length === 1 ? calls[0] : `Promise.all([${calls.join(', ')}]).then(String)`
}

/**
 * `inputs` are names from `INPUTS`, or entries like those. `write`, if given, makes the query function from the inputs
 * in place of `uses` and `shape`.
 */
export function filesOf(framework, name, { inputs: given, uses = [], shape = 'plain', variant, write }) {
  const inputs = given.map((input, index) =>
    Object.fromEntries(
      Object.entries(INPUTS[framework][input] ?? input).map(([part, text]) => [
        part,
        String(text)
          .replace(/(?<=\w)@/g, `${name}_${index}`)
          .replaceAll('PROP', `p${index}`),
      ]),
    ),
  )
  const { extensions, body, wrap = (script) => script } = FILES[framework]
  const shared = inputs.map((input) => input.shared ?? '').join('\n')
  const script = body({
    name,
    variant,
    locals: inputs.map(({ local }) => local?.trim().replace(/;$/, '')),
    setters: `[${inputs.map((input) => `(v) => { ${input.write} }`).join(', ')}]`,
    ...(write
      ? write(...inputs)
      : SHAPES[shape](callOf(inputs, uses), framework === 'angular' ? 'this.' : '')),
  })
  const exported = [...shared.matchAll(/export (?:(?:const|class) (\w+)|\{ (\w+), (\w+) \})/g)].flatMap(
    (match) => match.slice(1).filter(Boolean),
  )
  const sharedName = `shared${name}${extensions[1]}`
  const modules = { ...LIBRARIES[framework], ...COMMON }
  const own = { [`./${sharedName.replace(/\.ts$/, '')}`]: exported.join(' ') }
  return {
    [name + extensions[0]]: wrap(importsFor(script, { ...modules, ...own }) + script),
    [sharedName]: `${importsFor(shared, modules)}${shared}\nexport {}\n`,
  }
}
