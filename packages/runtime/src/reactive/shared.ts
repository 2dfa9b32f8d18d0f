// Inputs that only their value can tell from code. Each reader gives the elements that they add to a key: one or none.
import { encodeOrDrop } from '../encode'
import { digest } from '../secrets'
import { isObject } from '../tag'
import type { Framework } from './framework'
import { isStore, isStoreDefinition } from './pinia'
import { $store } from './store-methods'
import { $plain } from './values'
import { $toValue, $unref } from './vue'

type Read = () => unknown

/** An import may be a table of every country. Past this length of JSON, its digest stands for it. */
const MAX_LENGTH = 1000

function attempt(read: () => unknown[]): unknown[] {
  try {
    return read()
  } catch {
    // The query may be disabled until this can be read.
    return []
  }
}

const isData = (value: unknown): boolean =>
  !isObject(value) ||
  /^(Array|Set|Map|URLSearchParams|FormData)$/.test({}.toString.call(value).slice(8, -1)) ||
  (typeof value === 'object' && 'toJSON' in value)

/** What an imported method is called on: `session.id` in `session.id.toString()`, but not `qs` in `qs.stringify(x)`. */
export const $shared = (framework: Framework, read: Read, method: string): unknown[] =>
  attempt(() => {
    const value = read()
    if (isStoreDefinition(value)) return [$store(value(), method)]
    if (isStore(value)) return [$store(value, method)]
    if (!isData(value)) return []
    const data = $plain(framework, value)
    const text = JSON.stringify(encodeOrDrop(data))
    return [text?.length > MAX_LENGTH ? digest(text) : data]
  })

/** `useFilters().id`. Only a store's definition is called, as any other function is the user's code. */
export const $fromStore = (framework: Framework, read: Read, ...steps: string[]): unknown[] =>
  attempt(() => {
    const use = read()
    if (!isStoreDefinition(use)) return []
    const field = steps.reduce((value, step) => (value as Record<string, unknown> | undefined)?.[step], use())
    return [$plain(framework, field)]
  })

/** `args` in `args.map(toValue)`. The key has its refs already, so it counts only if it holds a getter. */
export const $getters = (framework: Framework, read: Read): unknown[] =>
  attempt(() => {
    const list = Object($unref(read())) as object
    const entries = Object.entries(list)
    if (!entries.some(([, item]) => typeof item === 'function')) return []
    const opened = entries.map(([name, item]): [string, unknown] => [name, $toValue(item)])
    return [
      $plain(framework, Array.isArray(list) ? opened.map(([, item]) => item) : Object.fromEntries(opened)),
    ]
  })

/** `id` in `[id, page].map(toValue)`. */
export const $getter = (framework: Framework, read: Read): unknown[] => $getters(framework, () => [read()])
