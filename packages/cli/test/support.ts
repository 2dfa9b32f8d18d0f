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

export const COMMAND = join(__dirname, '../dist/index.mjs')

const folders = []
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

export function runIn(cwd, args, env = {}) {
  const options = { cwd, encoding: 'utf8', env: { ...process.env, ...env }, maxBuffer: 1e8 } as const
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], options)
  return { status, stdout, stderr }
}

/** A folder of these files, in which the built command runs. `{ link }` is a symbolic link; another object, JSON. */
export function project(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'autokey-')))
  folders.push(folder)
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name)
    mkdirSync(dirname(path), { recursive: true })
    if (typeof content === 'string' || Buffer.isBuffer(content)) writeFileSync(path, content)
    else if (content.link) symlinkSync(content.link, path)
    else writeFileSync(path, JSON.stringify(content))
  }
  const run = (...args) => runIn(folder, args)
  const json = (...args) => {
    const { status, stdout } = run(...args, '--json')
    return { status, ...JSON.parse(stdout) }
  }
  return { folder, run, json, read: (name) => readFileSync(join(folder, name), 'utf8') }
}

export const brief = ({ findings }) =>
  findings.map(({ level, code, file, line }) => `${level} ${code} ${file}:${line}`)
export const findingsIn = (files, ...args) => brief(project(files).json('check', ...args))

/** A module whose one query, on line 2, fetches with `queryFn`. */
export const query = (imports, queryFn, key = '') =>
  `${imports}\nexport const use = (id, page) => useQuery({ ${key && `queryKey: ${key}, `}queryFn: ${queryFn} })\n`

export const userQuery = (source) => query(`import { getUser } from '${source}'`, '() => getUser(id)')
export const USER_API = 'export const getUser = (id) => fetch(id)\n'
