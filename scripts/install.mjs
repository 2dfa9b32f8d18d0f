import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, say } from './commands.mjs'
import { isFresh, unlessFresh } from './stamps.mjs'

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** @param {'all' | 'packages'} scope `packages` leaves out what only the tests and examples need. */
export function install(scope) {
  const files = { inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'], outputs: ['node_modules/.modules.yaml'] }
  if (isFresh('install-all', files)) return
  unlessFresh(`install-${scope}`, files, () => {
    say(`installing dependencies with ${packageManager}`)
    // No dependency needs its install script, and the root's `prepare` would start this script again.
    const flags = [
      '--frozen-lockfile',
      '--ignore-scripts',
      '--prod=false',
      '--config.confirmModulesPurge=false',
    ]
    if (scope === 'packages') flags.push('--filter', '.', '--filter', './packages/*')
    // `npm pack --dry-run` and `npm install --global` pass their flags down to every npm that they start.
    const own = ['--no-dry-run', '--no-global', '--no-json']
    run('npm', ['exec', ...own, '--yes', '--package', packageManager, '--', 'pnpm', 'install', ...flags])
  })
}
