import { spawn } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { root } from '../support/compile'

/** Checks `runs` generated programs, and gives the counts and the first `failure`. */
export async function search({ seed, runs, sabotage = 'none' }) {
  const folder = mkdtempSync(join(tmpdir(), 'query-autokey-search-'))
  const standardError = join(folder, 'stderr')
  const log = openSync(standardError, 'w')
  try {
    const args = [
      '--import',
      'tsx',
      join(__dirname, 'worker.ts'),
      JSON.stringify({ standardError, seed, runs, sabotage }),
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
