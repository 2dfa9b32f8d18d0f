// Takes docs/playground.png. Run `npx tsx packages/playground/test/screenshot.ts`.
import { join } from 'node:path'
import { withTab } from '../../../test/browser/support/browser'
import { startPlayground } from './server'

const WINDOW = { viewport: { width: 1200, height: 820 }, deviceScaleFactor: 1, colorScheme: 'dark' }

async function photograph({ page }) {
  await page.goto('/')
  // On a busy machine, CodeMirror highlights only after the first paint.
  for (const editor of ['#source', '#compiled'])
    await page.locator(`${editor} .tok-keyword`, { hasText: 'await' }).waitFor()
  await page.screenshot({ path: join(__dirname, '../../../docs/playground.png') })
}

void startPlayground().then(({ url, stop }) => withTab(url, photograph, WINDOW).finally(stop))
