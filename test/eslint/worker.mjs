// Lints the jobs on standard input with the built plugin. Jest could not load the parsers that are ES modules.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { extname, join } from 'node:path'

const root = join(import.meta.dirname, '../..')
const { eslint, jobs } = JSON.parse(readFileSync(0, 'utf8'))
const { Linter } = await import(eslint)
const autokey = createRequire(join(root, 'package.json'))('query-autokey/eslint')
const linter = new Linter({ cwd: root })

async function languageOptionsFor(filename) {
  const extension = extname(filename)
  if (/js/.test(extension)) return { parserOptions: { ecmaFeatures: { jsx: true } } }
  const { parser } = (await import('typescript-eslint')).default
  if (/ts/.test(extension)) return { parser }
  const component = await import(extension === '.vue' ? 'vue-eslint-parser' : 'svelte-eslint-parser')
  return { parser: component.default ?? component, parserOptions: { parser } }
}

async function configFor({ filename, options, tanstack }) {
  const theirs =
    tanstack && (await import('@tanstack/eslint-plugin-query')).default.configs['flat/recommended']
  return [
    {
      files: [`**/*${extname(filename)}`],
      languageOptions: await languageOptionsFor(filename),
      settings: { 'query-autokey': options },
    },
    ...(theirs || []),
    ...(tanstack === 'alone' ? [] : [autokey.configs.recommended]),
  ]
}

const results = []
for (const job of jobs) {
  const config = await configFor(job)
  const lint = (code) => linter.verify(code, config, { filename: job.filename, allowInlineConfig: false })
  const text = job.code.replace(/^\ufeff/, '')
  const tryOut = ({ desc, fix }) => {
    const output = text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1])
    return { desc, output, after: lint(output) }
  }
  results.push(
    lint(job.code).map((found) => ({ ...found, suggestions: (found.suggestions ?? []).map(tryOut) })),
  )
}
process.stdout.write(JSON.stringify(results))
