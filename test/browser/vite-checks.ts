import { withTab } from './support/browser'
import { runTool, VITE_PREVIEW, withServer } from '../support/tools'

/** Clicks through the Vite example at `url`, and checks each step's requests. */
export const clickThroughMoons = (url) =>
  withTab(url, async ({ page, newRequests, problems }) => {
    const button = (name) => page.getByRole('button', { name })
    const heading = (name) => page.getByRole('heading', { name, exact: true })

    await page.goto('/')
    await heading('Ganymede').waitFor()
    await button('Titan Saturn').waitFor()
    expect(await newRequests()).toEqual(['GET /api/moons/ganymede', 'GET /api/moons?page=1'])

    await button('Titan Saturn').click()
    await heading('Titan').waitFor()
    expect(await newRequests()).toEqual(['GET /api/moons/titan'])

    await button('Next').click()
    await button('Europa').waitFor()
    expect(await newRequests()).toEqual(['GET /api/moons?page=2'])

    // What was seen before comes from the cache.
    await button('Previous').click()
    await button('Ganymede').click()
    await heading('Ganymede').waitFor()
    expect(await newRequests()).toEqual([])

    // The moon is written to the cache, and the visible page is fetched again.
    await button('Add star').click()
    await button('Remove star').waitFor()
    await button('Ganymede starred').waitFor()
    expect(await newRequests()).toEqual(['GET /api/moons?page=1', 'PUT /api/moons/ganymede/star'])

    // The other moon was left alone, and the other page was invalidated.
    await button('Titan Saturn').click()
    await heading('Titan').waitFor()
    await button('Add star').waitFor()
    expect(await newRequests()).toEqual([])
    await Promise.all([page.waitForResponse('**/api/moons?page=2'), button('Next').click()])
    expect(await newRequests()).toEqual(['GET /api/moons?page=2'])

    expect(problems).toEqual([])
  })

/** Builds the copy of the Vite example in `folder`, serves it and clicks through it. */
export async function checkViteApp(folder) {
  await runTool(folder, ['vite', 'build'])
  await withServer(folder, VITE_PREVIEW, clickThroughMoons)
}
