import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import * as runtime from 'query-autokey'
import { root } from '../support/compile'
import { withCopyOf } from '../support/copies'
import { runTool } from '../support/tools'
import { runNode } from '../tools/support/app'
import { readReleased, releases } from './support/released'

const PROGRAMS = join(__dirname, 'programs')
const TIME_LIMIT = 300_000

/** The programs have the bundlers of test/tools, and find the other packages at the root. */
const withPrograms = (use) => withCopyOf(PROGRAMS, join(root, 'test/tools'), use)

test(
  'the programs of each release type-check',
  () => withPrograms(async (folder) => expect(await runTool(folder, ['tsc'])).toBe('')),
  TIME_LIMIT,
)

describe.each(releases)('$name', ({ name, samples }) => {
  const files = readdirSync(join(PROGRAMS, name))
  const names = JSON.parse(readReleased(`${name}/names.json`))

  test.each(files.filter((file) => file.endsWith('.run.ts')))(
    '%s passes its own assertions',
    (file) =>
      withPrograms((folder) => expect(runNode(['--import', 'tsx', join(name, file)], folder)).toBe('')),
    TIME_LIMIT,
  )

  test('the runtime has each export', () => {
    expect(Object.keys(runtime)).toEqual(expect.arrayContaining(names.exports))
  })

  test('a program, or the ejected source, uses each name that the release added', () => {
    const code = [
      ...files.map((file) => readFileSync(join(PROGRAMS, name, file), 'utf8')),
      ...samples.map((sample) => readReleased(`${name}/${sample}/ejected.ts`)),
    ].join('\n')
    const words = new Set(code.replace(/^\s*\/\/.*/gm, '').match(/query-autokey[\w/.]*|[\w$-]+/g))
    expect(
      Object.values(names)
        .flat()
        .filter((word) => !words.has(word)),
    ).toEqual([])
  })
})
