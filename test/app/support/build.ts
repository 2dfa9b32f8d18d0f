import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import diagnostics from '../../../packages/rules/diagnostics.json'
import { compilers, toCommonJs } from '../../support/compile'

export const plugins = Object.keys(compilers)

/** The app is ordinary code, so any warning about it is a false alarm and stops the build. */
export const noWarnings = Object.fromEntries(
  Object.entries(diagnostics)
    .filter(([, { level }]) => level === 'warning')
    .map(([code]) => [code, 'error']),
)

const checkouts = []
afterAll(() => checkouts.forEach((checkout) => rmSync(checkout, { recursive: true, force: true })))

function edit(filename, [before, after]) {
  const code = readFileSync(filename, 'utf8')
  if (!code.includes(before)) throw new Error(`${filename} no longer holds ${before}`)
  writeFileSync(filename, code.replaceAll(before, after))
}

/**
 * Copies an app's `src` to a new folder, makes the `edits` (file name to pairs of old and new text), and
 * compiles each file to CommonJS. Gives the folder. It lies inside the app, so that imports resolve as a
 * user's do. With no `plugin`, the app is built as if its owner had forgotten to set one up.
 */
export function build(plugin, { app = join(__dirname, '..'), edits = {}, options: more = {} } = {}) {
  mkdirSync(join(app, '.cache'), { recursive: true })
  const root = mkdtempSync(join(app, '.cache/build-'))
  checkouts.push(root)
  cpSync(join(app, 'src'), root, { recursive: true })
  for (const [name, pairs] of Object.entries(edits)) pairs.forEach((pair) => edit(join(root, name), pair))

  const options = { root, targets: [{ name: 'useAppQuery' }], diagnostics: noWarnings, ...more }
  for (const name of readdirSync(root, { recursive: true }).filter((name) => /\.tsx?$/.test(name))) {
    const filename = join(root, name)
    const source = readFileSync(filename, 'utf8')
    const code = plugin ? compilers[plugin](source, filename, options) : source
    writeFileSync(filename.replace(/\.tsx?$/, '.js'), toCommonJs(code, filename))
    rmSync(filename)
  }
  return root
}

/** The exports of one module of a build. */
export const load = (root, name) => jest.requireActual(join(root, name))
