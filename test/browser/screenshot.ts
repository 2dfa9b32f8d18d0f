// Takes docs/devtools.png. Run `npm run screenshot` in this folder.
import { join } from 'node:path'
import { withTab } from './support/browser'
import { root } from '../support/compile'
import { withCopy } from '../support/copies'
import { VITE_DEV, withServer } from '../support/tools'

const WINDOW = { viewport: { width: 880, height: 700 }, deviceScaleFactor: 1.5, colorScheme: 'dark' }

async function photograph({ page }) {
  const button = (name) => page.getByRole('button', { name })
  await page.addInitScript(`localStorage.setItem('TanstackQueryDevtools.height', '280')`)
  await page.goto('/')
  await button('Next').click()
  await button('Europa').click()
  await button('Previous').click()
  await button('Titan Saturn').click()
  await button('Add star').click()
  await button('Titan starred').waitFor()
  await button('Open Tanstack query devtools').click()
  await page.getByText('["getMoon","titan"]').waitFor()
  await page.mouse.move(0, 0)
  await page.screenshot({ path: join(root, 'docs/devtools.png'), animations: 'disabled' })
}

void withCopy('vite', (folder) => withServer(folder, VITE_DEV, (url) => withTab(url, photograph, WINDOW)))
