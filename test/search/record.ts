import { hashKey } from '@tanstack/query-core'
import { canonical, makeWorld } from './world'

export const isWritten = (hash) => hash?.startsWith('written')

/** What the user wrote is never re-encoded, so a written key's faults under JSON are not the plugin's. */
const hashOf = (key) => key && (isWritten(key[0]) ? `written${canonical(key)}` : hashKey(key))

/** Runs compiled code whose imports and exports are each on one line. Rendering gives `undefined` if it throws. */
function load(code, runtime) {
  const body = code
    // An adapter imports the runtime by its path.
    .replace(/["'][./]*packages\/runtime\/.*["']/, "'query-autokey'")
    .replace(
      /^import (.*) from (.*?);?$/gm,
      (_, names, source) => `const ${names.replaceAll(' as ', ': ')} = modules[${source}];`,
    )
    .replace(/^export /gm, '')
    .replaceAll('import.meta', '$importMeta')
  const { modules, globals, requests, mount, rewind } = makeWorld(runtime)
  const program = new Function(
    'modules',
    `{ ${Object.keys(globals)}, process: $importMeta }`,
    `return (() => { 'use strict'; ${body}; return { render, setMode } })()`,
  )(modules, globals)
  return {
    requests,
    mount(inputs) {
      mount(inputs)
      program.setMode(inputs.mode)
    },
    render({ a, b, c }) {
      rewind()
      try {
        return program.render((value) => value, a, b, c)
      } catch {
        return undefined
      }
    },
  }
}

/** For each set of inputs: `undefined` if rendering threw, else the hash of each query's key. */
export function recordKeys(code, allInputs, runtime) {
  const { mount, render } = load(code, runtime)
  return allInputs.map((inputs) => (mount(inputs), render(inputs)?.map(({ queryKey }) => hashOf(queryKey))))
}

/**
 * Runs every query on every set of inputs. Gives its key's `hash` and its `effect`, the hash of the `next` render's
 * key, and that of the first key at the `end`, when the objects that it was built from have changed.
 */
export async function recordRuns(code, allInputs) {
  const { mount, render, requests } = load(code)
  const runs = []
  for (const inputs of allInputs) {
    mount(inputs)
    let queries = render(inputs)
    for (let index = 0; index < queries?.length; index++) {
      const { queryKey, queryFn, ...rest } = queries[index]
      const hash = hashOf(queryKey)
      const context = 'initialPageParam' in rest ? [{ pageParam: rest.initialPageParam }] : []
      const effect = await effectOf(() => queryFn(...context), requests)
      queries = render(inputs)
      runs.push({ queryKey, hash, effect, next: hashOf(queries?.[index].queryKey) })
    }
  }
  return runs.map(({ queryKey, ...run }) => ({ ...run, length: queryKey?.length, end: hashOf(queryKey) }))
}

/** A query that is skipped, or fails, has no data that could be wrong. */
async function effectOf(queryFn, requests) {
  requests.length = 0
  try {
    const result = canonical(await queryFn())
    return `${requests.join(' ')} -> ${result}`
  } catch {
    return undefined
  } finally {
    await new Promise(setImmediate)
  }
}
