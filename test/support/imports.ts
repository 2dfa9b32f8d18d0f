import { readFileSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'

const PACKAGES = join(__dirname, '../../packages')

/** The text of every package's source files, by a path such as `core/src/term.ts`. */
export function readSources() {
  const paths = readdirSync(PACKAGES).flatMap((name) =>
    readdirSync(join(PACKAGES, name)).includes('src')
      ? readdirSync(join(PACKAGES, name, 'src'), { recursive: true }).map((path) => `${name}/src/${path}`)
      : [],
  )
  return Object.fromEntries(
    paths
      .filter((path) => /\.(ts|rs)$/.test(path))
      .map((path) => [path, readFileSync(join(PACKAGES, path), 'utf8')]),
  )
}

/** What a file imports: a package's specifier, or the path of another source file. Types count too. */
export function importsOf(path, text) {
  const folder = posix.dirname(path)
  if (path.endsWith('.rs')) {
    return [...text.matchAll(/^use (crate|super)((?:::[a-z_]+)+)::/gm)].map(
      ([, from, names]) => `${from === 'crate' ? 'swc-plugin/src' : folder}${names.replaceAll('::', '/')}.rs`,
    )
  }
  return ts
    .preProcessFile(text)
    .importedFiles.map(({ fileName }) =>
      fileName.startsWith('.') ? `${posix.join(folder, fileName)}.ts` : fileName,
    )
}
