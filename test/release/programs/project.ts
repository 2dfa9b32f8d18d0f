// What the programs share. It uses nothing of the package but its command.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

export type Files = Record<string, string | Buffer>

const installed = realpathSync('node_modules/query-autokey')
export const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))

/** A folder of these files, beside the installed packages. */
export function project(files: Files) {
  const folder = resolve(mkdtempSync('project-'))
  for (const [name, content] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [join(installed, manifest.bin['query-autokey']), ...args], {
      cwd: folder,
      encoding: 'utf8',
    })
  return {
    folder,
    run,
    json: (...args: string[]) => JSON.parse(run(...args, '--json').stdout),
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
  }
}

export const API = 'export const getUser = (id) => fetch(id)\nexport const list = (id) => fetch(id)\n'

/** A module that imports what `body` may need. */
export const source = (body: string, from = './api') =>
  `import { useQuery } from '@tanstack/react-query'\nimport { getUser, list } from '${from}'\n${body}\n`

export const hook = (options: string, before = '') =>
  source(`export function useIt(id, page) { ${before}; return useQuery({ ${options} }) }`)

/** The codes that the command reports for these files, or for one. */
export function codesIn(files: Files | string, ...args: string[]): string[] {
  const { json } = project({ 'api.ts': API, ...(typeof files === 'string' ? { 'a.ts': files } : files) })
  const { findings = [], error = '' } = json(...(args.length > 0 ? args : ['check']))
  return [...findings.map(({ code }: { code: string }) => code), ...(error.match(/invalid-option/) ?? [])]
}
