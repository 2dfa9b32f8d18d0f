import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/compile'
import { shell, succeed } from './support'

jest.setTimeout(300_000)

const notices = readFileSync(join(root, 'THIRD-PARTY-NOTICES.md'), 'utf8')

test('the notices are those of what is built; `npm run notices` rewrites them', () => {
  expect(notices).toBe(succeed(['node', 'scripts/notices/index.mjs', '--print'], root))
})

test('they name what is known to be bundled and linked, with its own copyright line', () => {
  for (const name of ['uuid', 'picomatch', '@jridgewell/remapping', 'swc_core', 'serde_json', 'regex-lite'])
    expect(notices).toMatch(new RegExp(`^- ${name} \\d`, 'm'))
  expect(notices).toContain('Robert Kieffer')
  expect(notices).not.toMatch(/<year>|<copyright holders>|<owner>/)
})

test('the runtime bundles no package, as they say', () => {
  expect(readFileSync(join(root, 'packages/runtime/dist/index.mjs'), 'utf8')).not.toMatch(
    /#region .*node_modules/,
  )
})

test.each(['GPL-3.0-only', 'MIT AND MPL-2.0', undefined])('the licence %s is refused', (licence) => {
  const component = JSON.stringify({ name: 'library 1.0.0', licence, authors: '', files: {} })
  const script = `import('./scripts/notices/print.mjs').then(({ printNotices }) => printNotices({ a: [${component}] }))`
  expect(shell(['node', '--eval', script], root)).toMatchObject({
    status: 1,
    output: expect.stringContaining('library 1.0.0 has the licence'),
  })
})
