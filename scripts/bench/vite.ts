import { execFileSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { type Figure, ROOT, race } from './measure'
import { RA_CORE } from './ra-core'

const VITE = join(ROOT, 'examples/vite/node_modules/vite/bin/vite.js')

const FILES = {
  'package.json': '{ "type": "module" }',
  'index.html': '<div id="root"></div><script type="module" src="./main.tsx"></script>',
  'main.tsx': `
    import { createRoot } from 'react-dom/client'
    import * as admin from './ra-core'
    Object.assign(window, { admin })
    createRoot(document.getElementById('root')).render(<admin.CoreAdmin />)`,
  'with.config.js': `import autokey from 'query-autokey/vite'\nexport default { plugins: [autokey()] }`,
  'without.config.js': 'export default {}',
}

/** ra-core's source is copied out of `node_modules`, which the adapter would skip. */
function writeApp(folder: string): void {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text)
  cpSync(realpathSync(RA_CORE), join(folder, 'ra-core'), { recursive: true })
  const home = dirname(realpathSync(RA_CORE))
  const manifest = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')) as Record<string, object>
  const names = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  for (const [name, target] of [
    ['query-autokey', ROOT],
    ...names.map((name) => [name, join(home, '..', name)]),
  ] as const) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true })
    symlinkSync(target, join(folder, 'node_modules', name), 'junction')
  }
}

export function measureVite(): Figure[] {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'autokey-bench-')))
  const build = (config: string): string => {
    const args = [VITE, 'build', '--config', `${config}.config.js`]
    execFileSync(process.execPath, args, { cwd: folder, stdio: 'pipe' })
    // It names the bundle by a hash of its content.
    return readFileSync(join(folder, 'dist/index.html'), 'utf8')
  }
  try {
    writeApp(folder)
    if (build('with') === build('without')) throw new Error('The adapter changed nothing in the bundle.')
    const [ours, baseline] = race(24, [() => build('with'), () => build('without')])
    const measure = `\`vite build\` of an app with ra-core's source (${Math.round(baseline)} ms without the adapter)`
    return [{ measure, value: ours / baseline, target: 1.15 }]
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
