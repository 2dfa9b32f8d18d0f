import { isObject } from '../tag'

type Fields = Record<string, unknown>

const INTERNAL = /^(\$id|_p|_customProperties|_getters|_hmrPayload|_hotUpdating|_isOptionsAPI)$/

/** A store, or what spreading one gave. */
export const isStore = (value: unknown): value is Fields =>
  isObject(value) && '$patch' in value && '$id' in value && typeof value.$id === 'string'

/** Pinia's other fields differ between development and production, and `_p` leads to every other store. */
export const stateOfStore = (store: Fields): object =>
  (store.$state as object | undefined) ??
  Object.fromEntries(Object.entries(store).filter(([name]) => !INTERNAL.test(name)))

/** What `defineStore` returns. */
export const isStoreDefinition = (value: unknown): value is () => unknown =>
  typeof value === 'function' && '$id' in value && typeof value.$id === 'string'
