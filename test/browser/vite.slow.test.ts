import { withCopy } from '../support/copies'
import { runTool, VITE_DEV, withServer } from '../support/tools'
import { checkViteApp, clickThroughMoons } from './vite-checks'

jest.setTimeout(600_000)

describe('the Vite example', () => {
  test('passes the type check', () =>
    withCopy('vite', async (folder) => expect(await runTool(folder, ['tsc'])).toBe('')))

  test('fetches only what it lacks, in a production build', () => withCopy('vite', checkViteApp))

  test('fetches only what it lacks, in the dev server', () =>
    withCopy('vite', (folder) => withServer(folder, VITE_DEV, clickThroughMoons)))
})
