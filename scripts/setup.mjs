// Installs and builds whatever is missing or out of date. Every npm script starts here.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildWasm } from './build-wasm.mjs'
import { root, run, say } from './commands.mjs'
import { unlessFresh } from './stamps.mjs'

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

function install() {
  const files = { inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'], outputs: ['node_modules/.modules.yaml'] }
  unlessFresh('install', files, () => {
    say(`installing dependencies with ${packageManager}`)
    // No dependency needs its install script, and the root's `prepare` would start this script again.
    const flags = [
      '--frozen-lockfile',
      '--ignore-scripts',
      '--prod=false',
      '--config.confirmModulesPurge=false',
    ]
    run('npm', ['exec', '--yes', '--package', packageManager, '--', 'pnpm', 'install', ...flags])
  })
}

/** A package bundles the sources of those that it builds on. */
const BUILDS_ON = {
  runtime: [],
  'babel-plugin': ['rules'],
  bundlers: ['rules', 'babel-plugin/src'],
  cli: ['rules', 'babel-plugin/src', 'bundlers/src'],
}

function buildTypeScript() {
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

try {
  install()
  buildTypeScript()
  buildWasm()
} catch (error) {
  say(error instanceof Error ? error.message : String(error))
  process.exitCode = 1
}
