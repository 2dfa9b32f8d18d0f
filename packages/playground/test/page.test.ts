import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { withTab } from '../../../test/browser/support/browser'
import diagnostics from '../../rules/diagnostics.json'
import { EXAMPLES, FIRST_EXAMPLE } from '../src/examples'
import { toFragment } from '../src/state'
import { SERVE, startPlayground } from './server'

jest.setTimeout(180_000)

let server
beforeAll(async () => {
  server = await startPlayground()
})
afterAll(() => server?.stop())

const linkTo = (source) => `/${toFragment({ ...FIRST_EXAMPLE, source })}`
const partsOn = (page) =>
  page
    .locator('#keys .card')
    .evaluateAll((cards) =>
      cards.map((card) =>
        [...card.querySelectorAll('.part')].map(
          (part) => `${part.lastChild.textContent} ${part.firstChild.textContent}`,
        ),
      ),
    )
const sourceOn = (page) => page.getByRole('textbox', { name: 'Source' })

test('a visitor types, sets options, shares the link and picks an example, on three requests', () =>
  withTab(server.url, async ({ page, problems }) => {
    const requests = []
    page.on('request', (request) => requests.push(new URL(request.url()).pathname))
    await page.goto('/')
    expect(await partsOn(page)).toEqual([
      ["name 'getUser'", 'argument id'],
      ["name 'listOrders'", 'argument page', 'capture min', expect.stringMatching(/^id '.+'$/)],
    ])

    const typed =
      "import { me } from './api'\nconst use = (password) => useQuery({ queryFn: () => me(password) })"
    await sourceOn(page).fill(typed)
    await page.getByText('warning: secret-in-key').waitFor()
    expect(await page.locator('#source .cm-lintRange-warning').allTextContents()).toEqual(['password'])
    await page.locator('#diagnostics').getByRole('button', { name: 'Line 2' }).click()
    expect(await page.evaluate('getSelection().toString()')).toBe('password')

    await page.getByLabel('Options').fill('{ "ignor": [] }')
    await page.getByText('Did you mean ignore?').waitFor()
    expect(await page.locator('#compiled').isVisible()).toBe(false)
    await page.getByLabel('Options').fill('{ "ignore": ["password"] }')
    await page.locator('#compiled').getByText("queryKey: ['me']").waitFor()
    await page.getByLabel('Development build').check()
    await page.locator('#compiled').getByText('NODE_ENV').first().waitFor()
    expect(requests.sort()).toEqual(['/', '/main.js', '/style.css'])

    await page.reload()
    expect(await partsOn(page)).toEqual([["name 'me'"]])
    expect(await page.getByLabel('Development build').isChecked()).toBe(true)

    await page.getByLabel('Example').selectOption('Mistakes')
    await page.getByText('warning: unstable-value').waitFor()
    await page.goBack()
    await page.locator('#keys').getByText("'me'").waitFor()

    await sourceOn(page).fill('useQuery({')
    await page.getByText('error: parse-error').waitFor()
    expect(problems).toEqual([])
  }))

test('the source of a link is shown as text and never run, from a server or from disk', () =>
  withTab(server.url, async ({ page, problems }) => {
    const markup = '<img src=x onerror=window.ran=1>'
    const source = `window.ran = 1\nuseQuery({ queryFn: () => get('${markup}', localStorage['${markup}']) })`
    const onDisk = pathToFileURL(join(__dirname, '../dist/index.html')).href
    for (const link of [linkTo(source), onDisk + linkTo(source).slice(1)]) {
      await page.goto(link)
      expect(await page.locator('#keys').textContent()).toContain(markup)
      expect(await page.locator('#diagnostics').textContent()).toContain(markup)
      expect(await page.locator('img[src]').count()).toBe(0)
      expect(await page.evaluate('window.ran')).toBeUndefined()
    }
    expect(problems).toEqual([])
  }))

test("at a phone's width the results are below the source, and nothing is wider than the screen", () =>
  withTab(
    server.url,
    async ({ page, problems }) => {
      const long = `useQuery({ queryFn: () => ${'long'.repeat(40)}(accessToken) })`
      for (const link of [...[...EXAMPLES.values()].map((state) => `/${toFragment(state)}`), linkTo(long)]) {
        await page.goto('about:blank')
        await page.goto(link)
        const [source, keys] = await Promise.all(
          ['#source', '#keys'].map((id) => page.locator(id).boundingBox()),
        )
        expect(keys.y).toBeGreaterThan(source.y + source.height)
        const overflows = await page
          .locator('html, .output, .card')
          .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth))
        expect(Math.max(...overflows)).toBe(0)
      }
      expect(problems).toEqual([])
    },
    { viewport: { width: 360, height: 740 }, hasTouch: true },
  ))

test('on a phone, the first screen says what the tool does and shows a key as an array', () =>
  withTab(
    server.url,
    async ({ page, problems }) => {
      await page.goto('/')
      expect(await page.locator('header').textContent()).toContain('TanStack Query without keys')
      const key = page.locator('#keys .key').first()
      const { y, height } = await key.boundingBox()
      expect(y + height).toBeLessThan(page.viewportSize().height)
      expect((await key.locator('code').allTextContents()).join('')).toBe("['getUser',id]")
      expect(await page.locator('#legend dt').allTextContents()).toEqual([
        'name',
        'argument',
        'capture',
        'id',
      ])
      expect(await page.locator('#legend dd').first().textContent()).toBe('The function that fetches.')

      await page.getByRole('link', { name: 'Read the docs' }).click()
      await page.getByRole('link', { name: 'Setup' }).first().click()
      await page.waitForURL('/docs/setup.html')
      expect(problems).toEqual([])
    },
    { viewport: { width: 390, height: 664 }, hasTouch: true },
  ))

test('undo stops at what was loaded, a damaged link says so, and results and focus can be perceived', () =>
  withTab(
    server.url,
    async ({ page, problems }) => {
      const typed = 'useQuery({ queryFn: all ? getAll : getMine })'
      for (const [link, text] of [
        ['/', 'useOrders'],
        [linkTo(typed), typed],
      ]) {
        await page.goto(link)
        await sourceOn(page).press('x')
        await page.waitForURL(/source=x/)
        for (let left = 2; left > 0; left--) await sourceOn(page).press('ControlOrMeta+z')
        await page.waitForURL(/source=(import|useQuery)/)
        expect(await sourceOn(page).textContent()).toContain(text)
      }
      expect(await page.locator('#keys .heading').allTextContents()).toEqual([
        'Line 1generated, when all is true',
        'Line 1generated, when all is false',
      ])
      expect((await page.locator('#compiled ins').allTextContents()).join()).toContain('queryKey')

      await sourceOn(page).fill('useQuery({ queryFn: getOne })')
      await page.getByRole('status').getByText("1 key, 0 diagnostics. generated ['getOne'].").waitFor()
      const outlineOf = (selector) => page.locator(selector).evaluate((box) => getComputedStyle(box).outline)
      expect(await outlineOf('#source .cm-editor')).toBe('rgb(131, 185, 255) solid 2px')
      await page.keyboard.press('Tab')
      expect(await outlineOf(':focus')).toBe('rgb(131, 185, 255) solid 2px')

      expect(await page.getByRole('alert').allTextContents()).not.toContainEqual(expect.stringMatching(/./))
      for (const [link, words] of [
        ['/#sour', 'the first example'],
        [linkTo(typed).slice(0, -9), 'incomplete'],
      ]) {
        await page.goto(link)
        await page.getByRole('alert').getByText(words).waitFor()
        expect(page.url()).toBe(server.url + link)
      }
      expect(problems).toEqual([])
    },
    { colorScheme: 'dark' },
  ))

test('every link of the page and of its manual leads to a page and a heading that exist', () => {
  const dist = join(__dirname, '../dist')
  const read = (file) => readFileSync(file, 'utf8')
  const links = readdirSync(dist, { recursive: true })
    .filter((name) => name.endsWith('.html'))
    .map((name) => join(dist, name))
    .flatMap((file) =>
      [...read(file).matchAll(/<(?:a href|img src)="(?!\w+:)([^"#]*)#?(.*?)"/g)].map(([, path, anchor]) => [
        path ? join(dirname(file), path) : file,
        anchor,
      ]),
    )
  for (const code of Object.keys(diagnostics)) links.push([join(dist, 'docs/diagnostics.html'), code])
  expect(links.length).toBeGreaterThan(100)
  const isDead = ([file, anchor]) => !existsSync(file) || (anchor && !read(file).includes(` id="${anchor}"`))
  expect(links.filter(isDead)).toEqual([])
})

test('a port that is no number, or is taken, ends the command with the reason', () => {
  const serve = (port) => spawnSync(process.execPath, [SERVE, port], { encoding: 'utf8', timeout: 120_000 })
  expect(serve('eighty')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"eighty" is not a port'),
  })
  expect(serve(new URL(server.url).port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in use'),
  })
})
