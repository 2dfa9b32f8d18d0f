import { runIn } from '../../packages/cli/test/support'
import { checkNextApp } from '../browser/next-checks'
import { replaceIn, withCopy } from '../support/copies'
import { runTool } from '../support/tools'
import { checkViteApp } from '../browser/vite-checks'

jest.setTimeout(600_000)

const json = (folder, ...args) => JSON.parse(runIn(folder, [...args, '--json']).stdout)

/** Does what the command's last lines ask for. */
function leave(folder, pluginLines) {
  expect(json(folder, 'check').findings).toEqual([])
  const { changes, errors, stillImporting } = json(folder, 'eject', '--write')
  expect({ errors, isChanged: changes.length > 0 }).toEqual({ errors: 0, isChanged: true })
  for (const file of stillImporting.types) replaceIn(folder, file, "import 'query-autokey/react'\n", '')
  for (const file of stillImporting.plugin)
    for (const [text, replacement] of pluginLines) replaceIn(folder, file, text, replacement)
  expect(json(folder, 'eject')).toMatchObject({ changes: [], stillImporting: { types: [], plugin: [] } })
}

test('the Vite example, ejected, type-checks and passes its checks without the plugin', () =>
  withCopy('vite', async (folder) => {
    leave(folder, [
      ["import autokey from 'query-autokey/vite'\n", ''],
      ['autokey(), ', ''],
    ])
    expect(await runTool(folder, ['tsc', '--noUnusedLocals'])).toBe('')
    await checkViteApp(folder)
  }))

// `next build` checks the types.
test('the Next.js example, ejected, type-checks and passes its checks without the plugin', () =>
  withCopy('next', async (folder) => {
    leave(folder, [
      ["import withAutokey from 'query-autokey/next'\n", ''],
      ['withAutokey(nextConfig)', 'nextConfig'],
    ])
    await checkNextApp(folder)
  }))
