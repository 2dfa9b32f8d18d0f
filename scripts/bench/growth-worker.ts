// Reads a `Job` from standard input, and compiles its files in order. Each puts a `Cost` on standard error.
import { readFileSync } from 'node:fs'
import type { BabelFile, PluginObj, PluginPass } from '@babel/core'
import { load, withBabel, withSwc } from './compilers'
import { timed } from './measure'

export interface Job {
  files: string[]
  /** The metered Wasm plugin. Without it, the Babel plugin runs. */
  wasm?: string
}

export interface Cost {
  time: number
  memory: number
}

/** Meters the plugin's `pre`, in which it does all its work. */
function metered(api: unknown): PluginObj {
  const { pre } = (load('query-autokey/babel') as (api: unknown) => PluginObj)(api)
  return {
    visitor: {},
    pre(this: PluginPass, file: BabelFile) {
      globalThis.gc?.({ type: 'minor' })
      const before = process.memoryUsage().heapUsed
      const time = timed(() => pre?.call(this, file))
      const cost: Cost = { time, memory: process.memoryUsage().heapUsed - before }
      console.error(JSON.stringify(cost))
    },
  }
}

const { files, wasm } = JSON.parse(readFileSync(0, 'utf8')) as Job
for (const code of files) {
  const source = { filename: 'generated.ts', code }
  if (wasm) withSwc([wasm, {}], source)
  else withBabel(metered, source)
}
