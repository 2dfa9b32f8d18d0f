import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { root } from '../../support/compile'

const PATIENCE = 90_000

function launch() {
  const executablePath = execFileSync(process.execPath, [join(root, 'scripts/chromium.mjs')], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim()
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}

function watch(page, url) {
  const requests = []
  const problems = []
  page.on('request', (request) => {
    const { origin, pathname, search, protocol } = new URL(request.url())
    if (protocol.startsWith('http') && origin !== url) problems.push(`a request to ${origin}`)
    else if (pathname.startsWith('/api/')) requests.push(`${request.method()} ${pathname}${search}`)
  })
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) problems.push(message.text())
  })
  page.on('pageerror', (error) => problems.push(error.message))
  return {
    /** Warnings, errors and requests to other hosts. */
    problems,
    /** The API requests since the last call, sorted. */
    async newRequests() {
      // A query starts in an effect, which can run just after the paint that a test waited for.
      await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))')
      return requests.splice(0).sort()
    },
  }
}

/** Runs `use` with a blank tab in a new Chromium, which watches the app at `url`. */
export async function withTab(url, use, pageOptions = {}) {
  const browser = await launch()
  try {
    const page = await browser.newPage({ baseURL: url, ...pageOptions })
    page.setDefaultTimeout(PATIENCE)
    const watched = watch(page, url)
    try {
      return await use({ page, ...watched })
    } catch (error) {
      // A wait that times out says little, and the cause is usually here.
      if (watched.problems.length > 0) console.error(`The page reported:\n${watched.problems.join('\n')}`)
      throw error
    }
  } finally {
    await browser.close()
  }
}
