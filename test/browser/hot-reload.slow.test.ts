import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { withTab } from './support/browser'
import { replaceIn, withCopy } from '../support/copies'
import { VITE_DEV, withServer } from '../support/tools'

jest.setTimeout(600_000)

/**
 * The runtime compares the functions that two modules give for one name. So the copy gains a component that reaches
 * `getMoon` through a barrel: while a reload is under way, one module has the new function and one the old.
 */
const EXTRA_FILES = {
  'src/barrel.ts': `export * from './api'`,
  'src/namesake.ts': `export const getMoon = async (id) => ({ name: 'Not ' + id })`,
  'src/Badge.tsx': `
    import { useQuery } from '@tanstack/react-query'
    import { getMoon } from './barrel'
    export function Badge() {
      return <p>Featured: {useQuery({ queryFn: () => getMoon('io') }).data?.name}</p>
    }`,
}

function addBadge(folder) {
  for (const [file, text] of Object.entries(EXTRA_FILES)) writeFileSync(join(folder, file), text)
  replaceIn(folder, 'src/App.tsx', 'export function', `import { Badge } from './Badge'\nexport function`)
  replaceIn(folder, 'src/App.tsx', '</main>', '<Badge /></main>')
}

/** Makes an edit, and waits until Vite has swapped each of the components. */
function hotReload(page, components, edit) {
  const updates = components.map((name) =>
    page.waitForEvent('console', (message) => message.text() === `[vite] hot updated: /src/${name}.tsx`),
  )
  edit()
  return Promise.all(updates)
}

const withOpenApp = (use) =>
  withCopy('vite', (folder) => {
    addBadge(folder)
    return withServer(folder, VITE_DEV, (url) =>
      withTab(url, async (tab) => {
        const { page } = tab
        const connected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.')
        await Promise.all([connected, page.goto('/')])
        await page.getByText('Featured: Io').waitFor()
        await page.getByRole('button', { name: 'Titan Saturn' }).waitFor()
        // A full reload would clear the runtime's memory, and prove nothing.
        await page.evaluate('window.isFirstLoad = true')
        await use({ ...tab, folder })
        expect(await page.evaluate('window.isFirstLoad')).toBe(true)
      }),
    )
  })

test("in Vite's dev server, hot reloads raise no report, and a true name collision then raises one", () =>
  withOpenApp(async ({ page, folder, problems, newRequests }) => {
    const editApi = (text, replacement) =>
      hotReload(page, ['MoonList', 'MoonDetail', 'Badge'], () =>
        replaceIn(folder, 'src/api.ts', text, replacement),
      )

    await editApi('`/moons/${id}`', '`/moons/${id}?edit=1`')
    await newRequests()
    await page.getByRole('button', { name: 'Titan Saturn' }).click()
    await page.getByRole('heading', { name: 'Titan' }).waitFor()
    expect(await newRequests()).toEqual(['GET /api/moons/titan?edit=1'])
    expect(problems).toEqual([])

    await hotReload(page, ['MoonDetail'], () => replaceIn(folder, 'src/MoonDetail.tsx', 'Orbits', 'Circles'))
    await page.getByText('Circles').waitFor()
    expect(await newRequests()).toEqual([])
    expect(problems).toEqual([])

    await editApi('edit=1', 'edit=2')
    expect(problems).toEqual([])

    // A query reports when it next renders, which is a moment after the swap.
    const reported = page.waitForEvent('console', (message) => message.text().includes('namesake'))
    await hotReload(page, ['Badge'], () => replaceIn(folder, 'src/Badge.tsx', './barrel', './namesake'))
    await reported
    expect(problems).toEqual([
      expect.stringMatching(/Two different functions share the key name "getMoon".*namesake/),
    ])
  }))
