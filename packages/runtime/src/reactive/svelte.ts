import type { Framework } from './framework'

/** Svelte compiles a class's `$state` field to a private one, with a getter and a setter. */
function stateOf(instance: object): string[] {
  const prototype = Object.getPrototypeOf(instance) as object | null
  if (!prototype || !Object.getPrototypeOf(prototype)) return []
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
  return [...own.flatMap(([name, field]) => (field.get && field.set ? name : [])), ...stateOf(prototype)]
}

export const $svelte: Framework = { stateOf }
