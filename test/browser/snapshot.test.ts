import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { replaceIn, withCopy } from '../support/copies'
import { runTool } from '../support/tools'

jest.setTimeout(600_000)

const JEST = ['jest', '--ci', '--runInBand', '--no-cache']

// Each copy is in a folder with a random name, so never where the snapshot was written.
describe('the snapshot example', () => {
  test('passes in another folder, with Windows line ends, and fails once a query changes', () =>
    withCopy('snapshot', async (folder) => {
      const source = join(folder, 'src/queries.ts')
      writeFileSync(source, readFileSync(source, 'utf8').replace(/\r?\n/g, '\r\n'))
      expect(await runTool(folder, JEST)).toMatch(/Snapshots: +2 passed, 2 total/)

      replaceIn(folder, 'src/queries.ts', '>= minRadiusKm', '> minRadiusKm')
      await expect(runTool(folder, JEST)).rejects.toThrow(/Snapshots: +2 failed, 2 total/)
    }))

  test('records one id for both compilers', () =>
    withCopy('snapshot', (folder) => {
      const snapshot = readFileSync(join(folder, '__snapshots__/compiled.test.ts.snap'), 'utf8')
      const ids = snapshot.match(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g)
      expect(ids).toEqual([ids[0], ids[0]])
    }))

  test('passes the type check', () =>
    withCopy('snapshot', async (folder) => expect(await runTool(folder, ['tsc'])).toBe('')))
})
