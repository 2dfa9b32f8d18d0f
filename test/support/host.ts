import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'

const ROOT = join(__dirname, '../..')
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

const pnpm = (cwd, ...args) =>
  execFileSync('npm', ['exec', '--yes', '--package', manifest.packageManager, '--', 'pnpm', ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  })

/**
 * Installs the project `test/hosts/<name>` from its own lock file, puts the built package into it, and gives its
 * folder. These projects stand outside the workspace, so that only the slow tests wait for them.
 */
export function installHost(name) {
  const folder = join(ROOT, 'test/hosts', name)
  pnpm(folder, 'install', '--ignore-workspace', '--frozen-lockfile', '--ignore-scripts', '--prod=false')
  const installed = join(folder, 'node_modules/query-autokey')
  rmSync(installed, { recursive: true, force: true })
  mkdirSync(installed)
  // A copy, unlike a link, resolves TanStack Query and the frameworks to the project's own versions.
  for (const path of ['package.json', ...manifest.files].filter((path) => existsSync(join(ROOT, path))))
    cpSync(join(ROOT, path), join(installed, path), { recursive: true })
  return folder
}
