// Times `query-autokey check` on a large project, against a bare parser and against TanStack's lint rule.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Figure, ROOT, median, times } from './measure'
import { FILES, QUERIES, writeProject } from './project'

const COMMAND = join(ROOT, 'packages/cli/dist/index.mjs')

const PARSE_ALL = `
const { readFileSync, readdirSync } = require('node:fs')
const { join } = require('node:path')
const { parse } = require('@babel/parser')
const folder = process.argv[1]
const names = readdirSync(folder, { recursive: true }).filter((name) => /\\.tsx?$/.test(name))
for (const name of names) {
  const plugins = name.endsWith('x') ? ['typescript', 'jsx'] : ['typescript']
  parse(readFileSync(join(folder, name), 'utf8'), { sourceType: 'module', plugins })
}
console.log(JSON.stringify({ files: names.length }))
`

/** Only that one rule, and no type information. A key with a fault proves that the rule runs. */
const LINT_ALL = `
const { ESLint } = require('eslint')
const config = {
  files: ['**/*.ts', '**/*.tsx'],
  languageOptions: { parser: require('typescript-eslint').parser },
  plugins: { query: require('@tanstack/eslint-plugin-query') },
  rules: { 'query/exhaustive-deps': 'error' },
}
const eslint = new ESLint({ cwd: process.argv[1], overrideConfigFile: true, overrideConfig: config })
const faulty = "import { useQuery } from '@tanstack/react-query'; const useA = (id) => useQuery({ queryKey: [], queryFn: () => get(id) })"
Promise.all([eslint.lintFiles('src'), eslint.lintText(faulty, { filePath: 'a.ts' })]).then(([results, [proof]]) => {
  const errors = results.reduce((sum, { errorCount }) => sum + errorCount, 0)
  console.log(JSON.stringify({ files: results.length, errors, faults: proof.errorCount - proof.fatalErrorCount }))
})
`

/** The milliseconds of a whole Node process, which must report the `expected` counts. */
function timeProcess(args: string[], cwd: string, expected: Record<string, number>): number {
  const start = performance.now()
  const output = execFileSync(process.execPath, args, { cwd, encoding: 'utf8' })
  const elapsed = performance.now() - start
  const reported = JSON.parse(output) as Record<string, unknown>
  for (const [name, count] of Object.entries(expected))
    if (reported[name] !== count) throw new Error(`Expected ${count} ${name}, but got: ${output}`)
  return elapsed
}

/** The median of `check`'s time over the other's. They alternate, so that a busy spell slows both. */
function raceCheck(rounds: number, timeOther: (folder: string) => number): number {
  const folder = mkdtempSync(join(tmpdir(), 'autokey-bench-'))
  const clean = { files: FILES, queries: QUERIES, errors: 0, warnings: 0 }
  try {
    writeProject(folder)
    return median(
      times(rounds, () => timeProcess([COMMAND, 'check', '--json'], folder, clean) / timeOther(folder)),
    )
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

export function measureCommand(): Figure[] {
  const value = raceCheck(7, (folder) => timeProcess(['-e', PARSE_ALL, folder], ROOT, { files: FILES }))
  const measure = '`check` on 5,000 files, 300 with queries, against parsing all with @babel/parser'
  return [{ measure, value, target: 0.7 }]
}

export function measureLintPeer(): Figure[] {
  const expected = { files: FILES, errors: 0, faults: 1 }
  const ratio = raceCheck(3, (folder) =>
    timeProcess(['-e', LINT_ALL, folder], join(ROOT, 'test/eslint'), expected),
  )
  return [
    {
      measure: "ESLint with TanStack's `exhaustive-deps` on the same files, against `check`",
      value: 1 / ratio,
    },
  ]
}
