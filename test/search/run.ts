import { spawn } from 'node:child_process'
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { buildSync } from 'esbuild'
import { root } from '../support/compile'

/**
 * Under tsx, each closure that the search or a plugin makes would also get its name set, which is slow. `folder` is as
 * deep in the checkout as the sources, so that paths from `__dirname` hold.
 */
function bundleWorker(folder) {
  const outfile = join(folder, 'worker.cjs')
  const entryPoints = [join(__dirname, 'worker.ts')]
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', external: ['@babel/core', '@swc/core'] })
  return outfile
}

/** Checks `runs` generated programs, or only those of one `scene`, and gives their `tally`, the `unusedWords` and the first `failure`. */
export async function search({ seed, runs, sabotage = 'none', scene }) {
  mkdirSync(join(root, '.cache'), { recursive: true })
  const folder = mkdtempSync(join(root, '.cache/search-'))
  const standardError = join(folder, 'stderr')
  const log = openSync(standardError, 'w')
  try {
    const args = [
      // Nearly all that a program allocates dies with it.
      '--max-semi-space-size=64',
      bundleWorker(folder),
      JSON.stringify({ standardError, seed, runs, sabotage, scene }),
    ]
    const output = await text(
      spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', log] }).stdout,
    )
    if (!output) throw new Error(`The search stopped: ${readFileSync(standardError, 'utf8').slice(-2000)}`)
    return JSON.parse(output)
  } finally {
    closeSync(log)
    rmSync(folder, { recursive: true })
  }
}
