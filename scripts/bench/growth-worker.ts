// Reads a `Job` from standard input, and prints its `Cost`.
import { readFileSync } from 'node:fs'
import type { BabelFile, PluginObj, PluginPass } from '@babel/core'
import { load, withBabel, withSwc } from './compilers'
import { median, timed, times } from './measure'

export interface Job {
  code: string
  /** The Wasm plugin to run. Without it, the Babel plugin runs. */
  wasm?: string
}

export interface Cost {
  time: number
  memory: number
}

const { code, wasm } = JSON.parse(readFileSync(0, 'utf8')) as Job
const source = { filename: 'generated.ts', code }
/** A small file needs more rounds before the engine has optimised as much. */
const rounds = Math.max(7, Math.round(1e6 / code.length))

/** The time and the allocations of the plugin's `pre`, in which it does all its work. */
function babelCost(): Cost {
  const costs: Cost[] = []
  const watched = (api: unknown): PluginObj => {
    const { pre } = (load('query-autokey/babel') as (api: unknown) => PluginObj)(api)
    return {
      visitor: {},
      pre(this: PluginPass, file: BabelFile) {
        globalThis.gc?.({ type: 'minor' })
        const before = process.memoryUsage().heapUsed
        const time = timed(() => pre?.call(this, file))
        costs.push({ time, memory: process.memoryUsage().heapUsed - before })
      },
    }
  }
  times(rounds, () => withBabel(watched, source))
  return { time: median(costs.map(({ time }) => time)), memory: median(costs.map(({ memory }) => memory)) }
}

/** The time of the whole transform, and what the first one adds to the peak memory of the process. */
function swcCost(path: string): Cost {
  withSwc([path, {}], { ...source, code: '' })
  const before = process.memoryUsage.rss()
  withSwc([path, {}], source)
  const memory = process.resourceUsage().maxRSS * 1024 - before
  return { time: Math.min(...times(rounds, () => timed(() => withSwc([path, {}], source)))), memory }
}

console.log(JSON.stringify(wasm ? swcCost(wasm) : babelCost()))
