// The plugin as a user has it: a config file, options in package.json, and ESLint's own command.
import { spawnSync } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import catalogue from '../../packages/rules/diagnostics.json'
import { root } from '../support/compile'
import { ESLINTS } from './lint'

jest.setTimeout(300_000)

const CONFIGS = {
  9: { 'eslint.config.cjs': "module.exports = [require('query-autokey/eslint').configs.recommended]" },
  10: {
    'eslint.config.mjs': `import { defineConfig } from 'eslint/config'
      import autokey from 'query-autokey/eslint'
      export default defineConfig({ plugins: { 'query-autokey': autokey }, extends: ['query-autokey/recommended'] })`,
  },
}
const manifest = (options) => JSON.stringify({ 'query-autokey': options })
const SECRET = 'export const use = (password) => useQuery({ queryFn: () => me(password) })'
const CLOCK = 'export function use() { const now = Date.now(); useQuery({ queryFn: () => list(now) }) }'

/** With `changes`, it lints with `--cache`, changes those files and lints again. */
function lintProject(version, files, changes) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'query-autokey-eslint-')))
  const eslint = join(__dirname, 'node_modules', ESLINTS[version])
  try {
    for (const [path, text] of Object.entries({ ...CONFIGS[version], ...files })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), text)
    }
    mkdirSync(join(folder, 'node_modules'))
    symlinkSync(root, join(folder, 'node_modules/query-autokey'), 'junction')
    symlinkSync(eslint, join(folder, 'node_modules/eslint'), 'junction')
    const args = [join(eslint, 'bin/eslint.js'), '--format', 'json-with-metadata']
    if (changes) {
      args.push('--cache')
      spawnSync(process.execPath, args, { cwd: folder })
      for (const [path, text] of Object.entries(changes)) writeFileSync(join(folder, path), text)
    }
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
    if (!stdout) throw new Error(stderr)
    const { results, metadata } = JSON.parse(stdout)
    const messages = results.flatMap(({ filePath, messages }) =>
      messages.map((found) => ({ ...found, file: filePath.slice(folder.length + 1).replaceAll('\\', '/') })),
    )
    const lines = messages.map(
      ({ file, severity, ruleId }) => `${file} ${['warn', 'error'][severity - 1]} ${ruleId}`,
    )
    return { lines: lines.sort(), messages, rules: metadata.rulesMeta }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

describe.each(Object.keys(ESLINTS))('ESLint %s', (version) => {
  test('takes the options of the package that each file is in, and links each rule to its docs', () => {
    const { lines, rules } = lintProject(version, {
      'package.json': manifest({ diagnostics: { 'secret-in-key': 'error', 'unstable-value': 'off' } }),
      'secret.js': SECRET,
      'clock.js': CLOCK,
      'allowed.js': `// eslint-disable-next-line query-autokey/secret-in-key\n${SECRET}`,
      'web/package.json': manifest({
        ignore: ['password'],
        targets: [{ name: 'useApi', from: './src/hooks' }],
      }),
      'web/src/secret.js': SECRET,
      'web/src/pages/clock.js': `import { useApi } from '../hooks'\n${CLOCK.replace('useQuery', 'useApi')}`,
    })
    expect(lines).toEqual([
      'secret.js error query-autokey/secret-in-key',
      'web/src/pages/clock.js warn query-autokey/unstable-value',
    ])
    const link = new URL(rules['query-autokey/secret-in-key'].docs.url)
    expect(readFileSync(fileURLToPath(link), 'utf8')).toContain(`### \`${link.hash.slice(1)}\``)
  })

  test('with --cache, notices that the options changed', () => {
    const files = { 'package.json': manifest({ ignore: ['password'] }), 'secret.js': SECRET }
    expect(lintProject(version, files, { 'package.json': manifest({}) }).lines).toEqual([
      'secret.js warn query-autokey/secret-in-key',
    ])
  })

  test('reports wrong options in the files that have queries', () => {
    const { lines, messages } = lintProject(version, {
      'package.json': manifest({ ignor: [] }),
      'query.js': SECRET,
      'other.js': 'export const one = 1',
    })
    expect(lines).toEqual(['query.js error query-autokey/invalid-option'])
    expect(messages[0]).toMatchObject({ line: 1, column: 1, message: expect.stringContaining('`ignore`?') })
  })
})

test('each diagnostic is a rule of `recommended`, at its level', () => {
  const script = "JSON.stringify(require('query-autokey/eslint').configs.recommended.rules)"
  const { stdout } = spawnSync(process.execPath, ['--print', script], { cwd: root, encoding: 'utf8' })
  const levels = Object.entries(catalogue).map(([code, { level }]) => [
    `query-autokey/${code}`,
    level.replace('ing', ''),
  ])
  expect(JSON.parse(stdout)).toEqual({
    ...Object.fromEntries(levels),
    '@tanstack/query/exhaustive-deps': 'off',
  })
})
