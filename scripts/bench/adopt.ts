// Times `query-autokey adopt` on a large project, against parsing it with @babel/core, and against half of it.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Figure, ROOT, median, times } from './measure'
import { writeProject } from './project'

const ADOPT = [join(ROOT, 'packages/cli/dist/index.mjs'), 'adopt', '--json']
const EVERY_OTHER_FEATURE = '**/feature*[13579]/**'

const PARSE_WITH_CORE = `
const { readFileSync, readdirSync } = require('node:fs')
const { parseSync } = require('@babel/core')
for (const name of readdirSync(process.argv[1], { recursive: true }).filter((it) => /\\.tsx?$/.test(it))) {
  const filename = process.argv[1] + '/' + name
  const parserOpts = { plugins: name.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] }
  parseSync(readFileSync(filename, 'utf8'), { filename, configFile: false, babelrc: false, parserOpts })
}
`

function run(args: string[], cwd: string): { elapsed: number; output: string } {
  const start = performance.now()
  const output = execFileSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 1e8 })
  return { elapsed: performance.now() - start, output }
}

const movedIn = ({ output }: { output: string }): number => {
  const { counts } = JSON.parse(output) as { counts: { deleted: number; under: number } }
  return counts.deleted + counts.under
}

export function measureAdopt(rounds = 5): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), 'autokey-bench-'))
  try {
    writeProject(folder)
    const ratios = times(rounds, () => {
      const [all, half] = [run(ADOPT, folder), run([...ADOPT, '--exclude', EVERY_OTHER_FEATURE], folder)]
      if (movedIn(half) === 0 || movedIn(all) !== 2 * movedIn(half))
        throw new Error(`adopt moved ${movedIn(all)} queries in all files, and ${movedIn(half)} in half.`)
      return {
        parse: all.elapsed / run(['-e', PARSE_WITH_CORE, folder], ROOT).elapsed,
        growth: all.elapsed / half.elapsed,
      }
    })
    return [
      {
        measure: '`adopt` on 5,000 files, 300 with queries, against parsing all with @babel/core',
        value: median(ratios.map(({ parse }) => parse)),
        target: 1,
      },
      {
        measure: '`adopt` on those files, against half of them',
        value: median(ratios.map(({ growth }) => growth)),
        target: 2.2,
      },
    ]
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
