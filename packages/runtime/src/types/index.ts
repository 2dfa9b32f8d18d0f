import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { angular } from './adapters/angular.ts'
import { lit } from './adapters/lit.ts'
import { preact, react } from './adapters/react.ts'
import { solid } from './adapters/solid.ts'
import { svelte } from './adapters/svelte.ts'
import { vue } from './adapters/vue.ts'
import { entryFiles } from './print.ts'

/** The files of `query-autokey/react` and its like, by their path in dist. */
export function typeEntries(): [path: string, text: string][] {
  const entries = [react, preact, vue, solid, svelte, angular, lit].flatMap((adapter) =>
    Object.entries(entryFiles(adapter)).map(([name, text]): [string, string] => [
      `${adapter.entry}/${name}`,
      `${text}\n`,
    ]),
  )
  return [
    ...entries,
    ['types/keyless.d.cts', readFileSync(join(import.meta.dirname, 'keyless.d.cts'), 'utf8')],
  ]
}
