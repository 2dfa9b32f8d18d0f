import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from './compile'

const FIXTURES = join(root, 'fixtures')
const readIfThere = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined)

/** See fixtures/README.md. */
export const fixtures = readdirSync(FIXTURES, { recursive: true, encoding: 'utf8' })
  .filter((path) => /input\.tsx?$/.test(path))
  .sort()
  .map((path) => {
    const filename = join(FIXTURES, path)
    const folder = dirname(filename)
    const { envName, ...options } = JSON.parse(readIfThere(join(folder, 'options.json')) ?? '{}')
    return {
      title: dirname(path),
      filename,
      folder,
      options,
      envName,
      code: readFileSync(filename, 'utf8'),
      output: readIfThere(join(folder, 'output.js')),
      diagnostics: readIfThere(join(folder, 'diagnostics.txt')) ?? '',
    }
  })
