import { spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../support/compile'
import { write } from '../tools/support/app'

const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** A folder outside the checkout that lasts as long as the test file. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'query-autokey-package-')))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Runs a command as in a user's shell, without what the npm that started the tests has set. */
export function shell([command, ...args], cwd, changes = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_local_prefix)|NODE_ENV|NODE_PATH|INIT_CWD)/.test(name),
  )
  const quiet = { npm_config_audit: 'false', npm_config_fund: 'false', npm_config_prefer_offline: 'true' }
  const env = { ...Object.fromEntries(inherited), ...quiet, NO_COLOR: '1', ...changes }
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    timeout: 1_200_000,
  })
  return { status, stdout, output: stdout + stderr }
}

export function succeed(command, cwd, changes) {
  const { status, stdout, output } = shell(command, cwd, changes)
  if (status !== 0) throw new Error(`\`${command.join(' ')}\` failed in ${cwd}:\n${output}`)
  return stdout
}

/** Commits the working tree, with nothing built, to a new repository. Gives its URL. */
export function makeRepository(folder) {
  const listed = succeed(['git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z'], root)
  for (const file of listed.split('\0').filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(folder, file))
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false']
  for (const args of [['init'], ['add', '.'], ['commit', '--message', 'Test']])
    succeed(['git', ...settings.flatMap((setting) => ['-c', setting]), ...args], folder)
  return `git+${pathToFileURL(folder)}`
}

/** A `PATH` with no Rust on it, and no way to get one. */
export function pathWithoutRust(folder) {
  mkdirSync(folder)
  for (const name of ['node', 'npm', 'git', 'sh', 'env', 'sed', 'dirname', 'basename', 'uname']) {
    const found = process.env.PATH.split(delimiter).map((entry) => join(entry, name))
    symlinkSync(found.find(existsSync), join(folder, name))
  }
  return folder
}

const PROJECT = {
  'package.json': { private: true, type: 'module' },
  '.babelrc': { plugins: ['query-autokey/babel'] },
  '.swcrc': { jsc: { target: 'es2022', experimental: { plugins: [['query-autokey/swc', {}]] } } },
  'api.js': 'export const getUser = async (id) => ({ id })',
  'main.js': `
    import { QueryClient } from '@tanstack/query-core'
    import { getUser } from './api.js'
    const client = new QueryClient()
    for (const id of [1, 2n]) await client.query({ queryFn: () => getUser(id) })
    console.log(JSON.stringify(client.getQueryCache().getAll().map((query) => query.queryKey)))
    client.clear()`,
  'compile.js': `
    import { writeFileSync } from 'node:fs'
    const { transformFileSync } = await import(process.argv[2])
    writeFileSync('compiled.js', transformFileSync('main.js').code)`,
}

export const KEYS = [
  ['getUser', 1],
  ['getUser', { $$: 'bigint', value: '2' }],
]

/** Makes a fresh project, and installs query-autokey from `source`. */
export function installInto(project, source, environment) {
  write(project, PROJECT)
  const others = ['@babel/core', '@swc/core', '@tanstack/query-core'].map(
    (name) => `${name}@${devDependencies[name]}`,
  )
  succeed(['npm', 'install', source, ...others], project, environment)
}

/** Compiles the project's keyless query through the config file of `compiler`, runs it and gives the keys. */
export function keysThrough(compiler, project) {
  succeed(['node', 'compile.js', compiler], project)
  return JSON.parse(succeed(['node', 'compiled.js'], project))
}
