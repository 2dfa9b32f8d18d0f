import { createRequire } from 'node:module'
import { join } from 'node:path'
import { realPathOf } from '../sources'
import { ENTRY } from './protocol'

/** Loads the first of `names` that the project has, or that came with Jest, as babel-jest does. */
export function loadAsJest(names: [string, ...string[]], rootDir: string): unknown {
  for (const place of [join(rootDir, 'package.json'), realPathOf(process.argv[1] ?? rootDir)]) {
    const load = createRequire(place)
    for (const name of names) {
      let file: string
      try {
        file = load.resolve(name.replace('<rootDir>', () => rootDir))
      } catch {
        continue
      }
      const loaded = load(file) as { default?: unknown }
      return loaded.default ?? loaded
    }
  }
  throw new Error(
    `${ENTRY} cannot find ${names.at(-1)} from ${rootDir}. Fix: Install it, or give its path with require.resolve.`,
  )
}
