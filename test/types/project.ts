import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync } from 'node:fs'
import { realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

const root = join(__dirname, '../..')
export const installed = (name) => realpathSync(join(__dirname, 'node_modules', name))

export const formats = {
  bundler: { type: 'module', module: 'esnext', moduleResolution: 'bundler' },
  'node16, ESM': { type: 'module', module: 'node16', moduleResolution: 'node16' },
  'node16, CommonJS': { type: 'commonjs', module: 'node16', moduleResolution: 'node16' },
  node10: { type: 'commonjs', module: 'commonjs', moduleResolution: 'node10' },
}

/** The files of a folder in cases/, by path. */
export function cases(folder) {
  const read = (name) => [`${folder}/${name}`, readFileSync(join(__dirname, 'cases', folder, name), 'utf8')]
  return Object.fromEntries(readdirSync(join(__dirname, 'cases', folder)).map(read))
}

/** The same files with their keys deleted, under deleted/. No line moves. */
export const withKeysDeleted = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      deletedPath(path),
      text.replace(/^declare const queryKey\b.*/m, '').replace(/(?<!\.)\bqueryKey,/g, ''),
    ]),
  )
export const deletedPath = (path) => path.replace(/^\w+/, 'deleted')

/** What tsc printed, as one `{ path, line, text }` for each error. */
export const listErrors = (errors) =>
  [...errors.matchAll(/^(\S+?)\((\d+),\d+\): (error.*(?:\n .*)*)/gm)].map(([, path, line, text]) => ({
    path: path.replace(/^src\//, ''),
    line: Number(line),
    text,
  }))

/**
 * Compiles `files` as an app that has installed the built package and `packages`. The app is outside the
 * repository, so that nothing else resolves. Gives what tsc, or the checker in `command`, printed,
 * and the declarations that it emitted.
 */
export function typeCheck({ typescript, format, packages, files, compilerOptions = {}, command }) {
  const app = realpathSync(mkdtempSync(join(tmpdir(), 'query-autokey-types-')))
  const at = (path) => {
    mkdirSync(dirname(join(app, path)), { recursive: true })
    return join(app, path)
  }
  try {
    for (const path of ['package.json', 'packages/runtime/dist']) {
      cpSync(join(root, path), at(`node_modules/query-autokey/${path}`), { recursive: true })
    }
    for (const [name, folder] of Object.entries({ 'expect-type': installed('expect-type'), ...packages })) {
      symlinkSync(folder, at(`node_modules/${name}`), 'junction')
    }
    const api = readFileSync(join(__dirname, 'cases/api.ts'), 'utf8')
    for (const [path, text] of Object.entries({ 'api.ts': api, ...files }))
      writeFileSync(at(`src/${path}`), text)

    const { type, ...resolution } = format
    const strictest = { strict: true, skipLibCheck: false, skipDefaultLibCheck: true, types: [] }
    const emit = { declaration: true, emitDeclarationOnly: true, rootDir: 'src', outDir: 'out' }
    const options = { target: 'es2022', ...strictest, ...emit, ...resolution, ...compilerOptions }
    writeFileSync(at('package.json'), JSON.stringify({ type }))
    writeFileSync(at('tsconfig.json'), JSON.stringify({ compilerOptions: options, include: ['src'] }))

    const args = command ?? [join(typescript, 'bin/tsc')]
    const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd: app, encoding: 'utf8' })
    const emitted = (path) => join(app, 'out', path.replace(/ts$/, 'd.ts'))
    const declarations = Object.keys(files)
      .filter((path) => existsSync(emitted(path)))
      .map((path) => [path, readFileSync(emitted(path), 'utf8')])
    return {
      errors: status === 0 ? '' : `exit ${status}\n${stdout}${stderr}`,
      declarations: Object.fromEntries(declarations),
    }
  } finally {
    rmSync(app, { recursive: true })
  }
}
