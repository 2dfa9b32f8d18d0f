// Builds all cases of a host at once with the real compilers, in both modes, and runs them in Chromium.
import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { withTab } from '../../browser/support/browser'
import { installHost } from '../../support/host'
import { serveUsers } from '../../frameworks/server'
import { filesOf } from './components'

export const MODES = ['development', 'production']

const SUPPORT = join(__dirname, '../../hosts/frameworks/search')
const ADAPTERS = { vue: 'vue.js', solid: 'solid.jsx', svelte: 'svelte.svelte.js', angular: 'angular.js' }

function writeEntry(folder, framework, cases) {
  const imports = cases.map(({ name, files }) => `import * as ${name} from './${Object.keys(files)[0]}'`)
  const lines = [
    `import adapter from '../../search/${ADAPTERS[framework]}'`,
    "import { expose } from './drive'",
    ...imports,
    `expose(adapter, { ${cases.map(({ name }) => name).join(', ')} })`,
  ]
  writeFileSync(join(folder, `${framework}.js`), lines.join('\n'))
}

/** Each spec has a `framework`. Gives the cases, which also have a `name` and `files`, and the folder of the build. */
export async function buildCases(hostName, label, specs) {
  const host = installHost(hostName)
  const folder = join(host, 'dist', label)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const file of ['api.js', 'drive.js', 'runtime.js']) cpSync(join(SUPPORT, file), join(folder, file))
  const cases = specs.map((spec, index) => {
    const name = `Case${index}`
    const files = filesOf(spec.framework, name, spec)
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text)
    return { ...spec, name, files }
  })
  const frameworks = [...new Set(cases.map(({ framework }) => framework))]
  for (const name of frameworks)
    writeEntry(
      folder,
      name,
      cases.filter(({ framework }) => framework === name),
    )
  const args = ['search/build.js', folder, ...frameworks.map((name) => `${name}.js`)]
  const { JEST_WORKER_ID, ...env } = process.env
  await Promise.all(
    MODES.map((NODE_ENV) =>
      promisify(execFile)(process.execPath, args, { cwd: host, env: { ...env, NODE_ENV } }),
    ),
  )
  return { folder, cases }
}

/** Gives `use` a function that evaluates `call` in a new page of one framework's build, with what the page printed. */
export async function withBuild({ folder }, use) {
  const files = MODES.flatMap((mode) =>
    readdirSync(join(folder, mode)).map((file) => [`/${mode}/${file}`, join(folder, mode, file)]),
  )
  const server = await serveUsers(Object.fromEntries(files))
  try {
    return await withTab(server.url, ({ page, problems }) =>
      use(async (framework, mode, call, sabotage) => {
        await page.goto('/')
        problems.length = 0
        await page.evaluate(
          `window.sabotage = ${JSON.stringify(sabotage)}; import('/${mode}/${framework}.js')`,
        )
        return { value: await page.evaluate(call), printed: [...problems] }
      }),
    )
  } finally {
    await server.close()
  }
}

/** For each case of `framework` and each mode: its steps, and all that the build and the page said of it. */
export async function runCases(build, visit, framework, sabotage) {
  const outcomes = build.cases.filter((one) => one.framework === framework).map((one) => ({ ...one }))
  const strays = []
  for (const mode of MODES) {
    const notes = JSON.parse(readFileSync(join(build.folder, mode, 'notes.json'), 'utf8'))
    const { value, printed } = await visit(framework, mode, 'search()', sabotage)
    const nameIn = (message) => /Case\d+/.exec(message)?.[0]
    strays.push(...printed.filter((message) => !nameIn(message)))
    for (const outcome of outcomes) {
      outcome[mode] = {
        steps: [],
        ...value.find(({ name }) => name === outcome.name),
        notes: notes.filter(({ name }) => name === outcome.name),
        printed: printed.filter((message) => nameIn(message) === outcome.name),
      }
    }
  }
  return { outcomes, strays }
}

export const isWatchReport = (message) => message.includes('read reactive state')
