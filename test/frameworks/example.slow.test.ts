import { withTab } from '../browser/support/browser'
import { withCopy } from '../support/copies'
import { VITE_DEV, VITE_PREVIEW, runTool, withServer } from '../support/tools'

async function check({ page, problems, newRequests }) {
  const button = (name) => page.getByRole('button', { name })
  await page.goto('/')
  await page.getByRole('heading', { name: 'Lithium' }).waitFor()
  await button('Sodium').waitFor()
  await newRequests()

  await button('Noble gases').click()
  await button('Neon').click()
  await button('Add star').click()
  await button('Neon ★').waitFor()
  expect(await newRequests()).toEqual([
    'GET /api/elements/Ne',
    'GET /api/elements?group=Noble%20gases',
    'GET /api/elements?group=Noble%20gases',
    'PUT /api/elements/Ne/star',
  ])
  expect(await page.getByRole('listitem').allTextContents()).toEqual([
    '["listElements","Alkali metals"]',
    '["getElement","Li"]',
    '["listElements","Noble gases"]',
    '["getElement","Ne"]',
  ])
  expect(problems).toEqual([])
}

test('the Vue example follows its inputs under the development server, and nothing is reported', () =>
  withCopy('vue', (folder) => withServer(folder, VITE_DEV, (url) => withTab(url, check))))

test('so does its production build', () =>
  withCopy('vue', async (folder) => {
    expect(await runTool(folder, ['vite', 'build'])).not.toContain('[query-autokey')
    await withServer(folder, VITE_PREVIEW, (url) => withTab(url, check))
  }))
