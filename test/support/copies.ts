import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { root } from './compile'

const GENERATED = ['node_modules', 'dist', '.next', '.swc', 'next-env.d.ts', 'tsconfig.tsbuildinfo']

/** Dependencies are linked one by one, so caches in `node_modules` belong to the copy. */
function linkDependencies(owner, folder) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(owner, 'package.json'), 'utf8'))
  for (const dependency of Object.keys({ ...dependencies, ...devDependencies })) {
    const link = join(folder, 'node_modules', dependency)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(realpathSync(join(owner, 'node_modules', dependency)), link, 'junction')
  }
}

/**
 * Runs `use` on a copy of `source` that has the dependencies of the package in `owner`, and removes it afterwards.
 * The copy stays inside the checkout because Turbopack follows no link out of its root.
 */
export async function withCopyOf(source, owner, use) {
  mkdirSync(join(root, '.cache/copies'), { recursive: true })
  const folder = mkdtempSync(join(root, '.cache/copies', `${basename(source)} `))
  try {
    cpSync(source, folder, { recursive: true, filter: (path) => !GENERATED.includes(basename(path)) })
    linkDependencies(owner, folder)
    return await use(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}

/** Runs `use` on a copy of an example. */
export function withCopy(name, use) {
  const example = join(root, 'examples', name)
  return withCopyOf(example, example, use)
}

/** Throws when there is nothing to replace, so a changed example cannot make a test empty. */
export function replaceIn(folder, file, text, replacement) {
  const before = readFileSync(join(folder, file), 'utf8')
  if (!before.includes(text)) throw new Error(`${file} does not contain ${JSON.stringify(text)}.`)
  writeFileSync(
    join(folder, file),
    before.replace(text, () => replacement),
  )
}
