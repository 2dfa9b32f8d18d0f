import { join } from 'node:path'
import { root, run, say } from './commands.mjs'
import { unlessFresh } from './stamps.mjs'

const ANALYSIS = ['rules', 'core/src']
const TEXT_TOOLS = [...ANALYSIS, 'babel-plugin/src', 'text/src', 'config/src']

/** A package bundles the sources of those that it builds on. */
const BUILDS_ON = {
  runtime: [],
  'babel-plugin': ANALYSIS,
  bundlers: TEXT_TOOLS,
  cli: TEXT_TOOLS,
}

export function buildTypeScript() {
  for (const [name, others] of Object.entries(BUILDS_ON)) {
    const folder = `packages/${name}`
    const config = `${folder}/tsdown.config.mts`
    const shared = ['scripts/package-build.mts', 'tsconfig.json']
    const inputs = [
      `${folder}/src`,
      `${folder}/package.json`,
      config,
      ...others.map((other) => `packages/${other}`),
      ...shared,
    ]
    unlessFresh(name, { inputs, outputs: [`${folder}/dist`] }, () => {
      say(`building ${folder}`)
      const tsdown = join(root, 'node_modules/tsdown/dist/run.mjs')
      run(process.execPath, [tsdown, '--log-level', 'warn'], { cwd: join(root, folder) })
    })
  }
}
