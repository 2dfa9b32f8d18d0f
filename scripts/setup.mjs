// Installs and builds whatever is missing or out of date. Every npm script starts here.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { buildWasm } from './build-wasm.mjs'
import { root, run, say } from './commands.mjs'
import { unlessFresh } from './stamps.mjs'

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)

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

function buildTypeScript() {
  const sources = packages.filter((path) => !path.endsWith('swc-plugin')).map((path) => `${path}/src`)
  const files = {
    inputs: [
      ...sources,
      'packages/rules',
      'tsdown.config.mts',
      'tsconfig.json',
      'package.json',
      'pnpm-lock.yaml',
    ],
    outputs: ['packages/runtime/dist', 'packages/babel-plugin/dist'],
  }
  unlessFresh('typescript', files, () => {
    say('building the TypeScript packages')
    run(process.execPath, ['node_modules/tsdown/dist/run.mjs', '--log-level', 'warn'])
  })
}

try {
  install()
  buildTypeScript()
  buildWasm()
} catch (error) {
  say(error instanceof Error ? error.message : String(error))
  process.exitCode = 1
}
