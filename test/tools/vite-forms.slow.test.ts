// Each way to list the Vite adapter, in real builds.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { installHost } from '../support/host'
import { runNode } from './support/app'

const FORMS = [
  '[autokey()]',
  '[...autokey()]',
  'autokey()',
  "[{ ...autokey(), apply: 'build' }]",
  "[Object.assign(autokey(), { apply: 'build' })]",
  "autokey().map((plugin) => ({ ...plugin, apply: 'build' }))",
]
const NOT_IN_A_BUILD = [
  "[{ ...autokey(), apply: 'serve' }]",
  "[Object.assign(autokey(), { apply: 'serve' })]",
]

/** Builds `entry` with each form, and with `others` on the given side. Gives each bundle, and the adapter's warnings. */
function buildEach(folder, { vite = 'vite', imports = '', others = '[]', entry, isFirst = true }, forms) {
  const program = `import autokey from 'query-autokey/vite'
    import { build } from ${JSON.stringify(vite)}
    ${imports}
    const results = []
    for (const own of [${forms.map((form) => `() => ${form}`)}]) {
      const others = ${others}
      const warnings = []
      const rollupOptions = {
        external: (id) => /^(@tanstack|@angular|query-autokey|vue$|svelte|rxjs)/.test(id),
        onwarn: ({ plugin, message }) => /query-autokey/.test(plugin + message) && warnings.push(message),
      }
      const lib = { entry: ${JSON.stringify(entry)}, formats: ['es'] }
      const plugins = others.length === 0 ? own() : ${isFirst ? '[own(), others]' : '[others, own()]'}
      const config = { configFile: false, logLevel: 'silent', plugins }
      const [{ output }] = await build({ ...config, build: { write: false, minify: false, lib, rollupOptions } })
      results.push({ code: output[0].code, warnings })
    }
    console.log(JSON.stringify(results))`
  return JSON.parse(runNode(['--input-type=module', '-e', program], folder).trim().split('\n').at(-1))
}

function expectOneResult(folder, settings, forms, sign) {
  const results = buildEach(folder, settings, [...forms, ...NOT_IN_A_BUILD])
  const [first] = results
  expect(first.code).toMatch(sign)
  expect(results.slice(0, forms.length)).toEqual(forms.map(() => first))
  for (const { code } of results.slice(forms.length)) expect(code).not.toMatch(sign)
  return first
}

test.each([4, 5, 6, 7, 8])('Vite %i compiles a file once, however the adapter is listed', (version) => {
  const folder = installHost('vite-older')
  const vite = version === 8 ? join(__dirname, 'node_modules/vite/dist/node/index.js') : `vite-${version}`
  const { code, warnings } = expectOneResult(
    folder,
    { vite, entry: 'src/user.js' },
    FORMS,
    /"getUser"|'getUser'/,
  )
  expect(code.match(/queryKey/g)).toHaveLength(1)
  expect(warnings).toEqual([expect.stringContaining('secret-in-key')])
})

test.each([
  ['Vue', "import vue from '@vitejs/plugin-vue'", '[vue()]', 'src/vue/User.vue'],
  [
    'Svelte',
    "import { svelte } from '@sveltejs/vite-plugin-svelte'",
    'svelte({ configFile: false })',
    'src/svelte/User.svelte',
  ],
])('a %s component gets the same keys from each', (_, imports, others, entry) => {
  expectOneResult(installHost('frameworks'), { imports, others, entry, isFirst: false }, FORMS, /\$live\(/)
})

test.each([true, false])(
  "Analog's files get the same keys from each; the adapter is first: %s",
  (isFirst) => {
    const folder = installHost('angular')
    const imports = "import angular from '@analogjs/vite-plugin-angular'"
    const settings = {
      imports,
      others: "angular({ tsconfig: 'tsconfig.app.json' })",
      entry: 'src/main.ts',
      isFirst,
    }
    const { code, warnings } = expectOneResult(folder, settings, [FORMS[0], FORMS[3]], /\$live\(/)
    const count = (text) => text.match(/queryFn/g).length
    expect(count(code)).toBe(count(readFileSync(join(folder, 'src/main.ts'), 'utf8')))
    expect(warnings).toEqual([])
  },
)

test("Analog's development build keeps the checks, and needs no `process` in the browser", () => {
  const program = `process.env.NODE_ENV = 'development'
    const { build } = await import('vite')
    const { default: { plugins } } = await import('./vite.config.js')
    const rollupOptions = { input: 'src/main.ts', external: /^(@tanstack|@angular|query-autokey|rxjs)/, treeshake: false }
    const { output } = await build({ configFile: false, logLevel: 'silent', plugins, build: { write: false, minify: false, rollupOptions } })
    console.log(output[0].code)`
  const code = runNode(['--input-type=module', '-e', program], installHost('angular'))
  expect(code).toContain('$inspect(')
  expect(code).not.toContain('process.env')
})
