import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { withCopyOf } from '../../support/copies'

const TOOLS = join(__dirname, '..')

/** What the app prints, whatever builds it. Users persist these, so the ids are literal. */
export const EXPECTED = {
  all: [
    ['getUser', 7],
    ['getUser', 7, 'name', 'fc8568fd-cf76-5dca-b8ee-8c95b1c07a31'],
    ['listPosts', { tags: { $$: 'Set(1)', value: ['news'] }, status: 'draft' }],
    ['countLetters', 'name', '52e03102-0f98-50e1-84db-c248e204b370'],
    ['listPosts', { field: 'name' }, { $$: 'infinite', value: 1 }],
  ],
  users: 2,
}

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text))
  }
}

/** Runs `use` on a copy of the app that also holds `files`, and has every tool installed. */
export const withApp = (files, use) =>
  withCopyOf(join(TOOLS, 'app'), TOOLS, (folder) => {
    write(folder, { 'package.json': { name: 'app', private: true }, ...files })
    return use(folder)
  })

export function runNode(args, cwd) {
  const { NODE_ENV, ...env } = process.env
  return execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
}

/** The working directory is not the app's, so an adapter has to ask its host for the root. */
export const bundle = (tool, folder, settings = {}) =>
  JSON.parse(runNode([join(__dirname, 'bundle.mjs'), JSON.stringify({ tool, folder, ...settings })], TOOLS))

export const runBundle = (folder) => JSON.parse(runNode(['dist/main.cjs'], folder))
