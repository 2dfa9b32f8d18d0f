import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './compile'

const SOURCE = join(root, 'node_modules/ra-core/src')

/** The TypeScript that the npm package ra-core ships: real code that was written with no thought of this plugin. */
export const raCoreFiles = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.tsx?$/.test(path) && !path.endsWith('.d.ts'))
  .sort()
  .map((path) => ({
    filename: join(SOURCE, path),
    code: readFileSync(join(SOURCE, path), 'utf8'),
    options: {},
  }))
