import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkNextApp, hydrated } from './next-checks'
import { withTab } from './support/browser'
import { replaceIn, withCopy } from '../support/copies'
import { NEXT_DEV, withServer } from '../support/tools'

jest.setTimeout(600_000)

/** React Compiler leaves a cache check between the two strings that start and end the list's markup. */
function browserCodeOfList(folder) {
  const chunks = join(folder, '.next/static/chunks')
  return readdirSync(chunks, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(chunks, file), 'utf8'))
    .find((code) => code.includes('"Previous"'))
}

test.each([
  ['on', true],
  ['off', false],
])('the Next example does not fetch prefetched data again, with React Compiler %s', (state, isOn) =>
  withCopy('next', async (folder) => {
    replaceIn(folder, 'next.config.ts', 'reactCompiler: true', `reactCompiler: ${isOn}`)
    await checkNextApp(folder)
    expect(/\[\d+\]!==/.test(browserCodeOfList(folder))).toBe(isOn)
  }),
)

// The server holds one copy of each module for server components and another for client components.
test("Next's dev server hydrates without a request or a false report, when the two sides spell an import differently", () =>
  withCopy('next', (folder) => {
    replaceIn(folder, 'components/ElementList.tsx', '@/lib/api', '../lib/api')
    return withServer(folder, NEXT_DEV, (url, serverOutput) =>
      withTab(url, async ({ page, newRequests, problems }) => {
        await page.goto('/elements/He')
        await hydrated(page)
        await page.getByRole('heading', { name: 'Helium' }).waitFor()
        expect(await newRequests()).toEqual([])
        expect(problems).toEqual([])
        expect(serverOutput()).not.toContain('[query-autokey')
      }),
    )
  }))
