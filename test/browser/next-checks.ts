import { withTab } from './support/browser'
import { NEXT_START, runTool, withServer } from '../support/tools'

/** Next adds this element in an effect, so it shows that the page has hydrated and its queries have mounted. */
export const hydrated = (page) => page.locator('next-route-announcer').waitFor({ state: 'attached' })

/** Clicks through the Next example at `url`, and checks each step's requests. */
const clickThroughElements = (url) =>
  withTab(url, async ({ page, newRequests, problems }) => {
    const button = (name) => page.getByRole('button', { name })
    const heading = (name) => page.getByRole('heading', { name, exact: true })
    const tile = (name) => page.getByRole('navigation').getByRole('link', { name })
    const relative = (name) => page.getByRole('article').getByRole('link', { name })

    // The client components find all three prefetched queries while they render on the server, and in the browser.
    const html = await (await page.goto('/elements/He')).text()
    for (const markup of ['<b>Li</b>', '<h2>Helium</h2>', '>Argon</a>']) expect(html).toContain(markup)
    await hydrated(page)
    expect(await newRequests()).toEqual([])

    // A navigation brings its data along.
    await tile('Carbon').click()
    await heading('Carbon').waitFor()
    await relative('Silicon').waitFor()
    expect(await newRequests()).toEqual([])

    // Only the first page was prefetched.
    await button('Next').click()
    await tile('Oxygen').waitFor()
    expect(await newRequests()).toEqual(['GET /api/elements?page=2'])
    await button('Previous').click()
    await tile('Carbon').waitFor()
    expect(await newRequests()).toEqual([])

    // The element is written to the cache, and the visible page is fetched again.
    await button('Add to collection').click()
    await button('Remove from collection').waitFor()
    await tile('Carbon collected').waitFor()
    expect(await newRequests()).toEqual(['GET /api/elements?page=1', 'PATCH /api/elements/C'])

    // The other page was invalidated too.
    await Promise.all([page.waitForResponse('**/api/elements?page=2'), button('Next').click()])
    expect(await newRequests()).toEqual(['GET /api/elements?page=2'])

    // Two members of one group make the same request, and must not share its filtered result.
    await relative('Silicon').click()
    await heading('Silicon').waitFor()
    await relative('Carbon').waitFor()
    expect(await newRequests()).toEqual([])

    expect(problems).toEqual([])
  })

/** Builds the copy of the Next example in `folder`, which checks its types, serves it and clicks through it. */
export async function checkNextApp(folder) {
  await runTool(folder, ['next', 'build'])
  await withServer(folder, NEXT_START, clickThroughElements)
}
