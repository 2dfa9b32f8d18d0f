// Reports a store whose method builds an argument, `search(store.toParams())`, once its data changes under one key.
import { itemsOf } from '../items'
import { doesMoreThanRead } from '../reactive/store-methods'
import { $plain } from '../reactive/values'
import { $vue } from '../reactive/vue'
import { isObject } from '../tag'
import { fingerprintOf, tryEncode } from './fingerprint'
import { isQueryClient, membersOf, sourceOf } from './members'
import { printOnce } from './print'
import { swap } from './recent'

/** The label ends in the method, as in `store.toParams`, and `read` gives the store. */
export type Store = [label: string, read: () => unknown]

/** A wrapper, or code that hands on the whole store, may read any field: `this[name]`, `toQuery(get())`. */
const READS_ALL = /\.\.\.|\barguments\b|(\bthis|\bget\w*\(\))\s*[,)[]/

/** For a key and a store, the fingerprint of each field. */
const snapshots = /* @__PURE__ */ new Map<string, Map<string, string>>()

/** The fields that `method` mentions, itself or through other members. All of them, where its source does not tell. */
function fieldsRead(store: object, method: string): string[] {
  const members = membersOf(store)
  const fields = itemsOf(members).flatMap(([name, { value }]) =>
    typeof name === 'string' && typeof value !== 'function' ? name : [],
  )
  const words = new Set([method])
  const sources: string[] = []
  words.forEach((word) => {
    const source = word === 'constructor' ? '' : sourceOf(members.get(word) ?? {})
    sources.push(source)
    for (const next of source.match(/[\w$]+/g) ?? []) words.add(next)
  })
  if (sources.some((source) => READS_ALL.test(source))) return fields
  const mentioned = fields.filter((name) => name !== method && words.has(name))
  return mentioned.length > 0 || words.has('this') ? mentioned : fields
}

export function checkStore(site: string, key: string, [label, read]: Store): void {
  const store = read()
  if (!isObject(store) || Array.isArray(store) || isQueryClient(store)) return
  const method = label.slice(label.lastIndexOf('.') + 1)
  if (doesMoreThanRead(store, method)) return
  // Pinia wraps each action, so its source does not tell which fields it reads.
  const data = $vue.dataOf?.(store)
  const fields = data ? Object.keys(data) : fieldsRead(store, method)
  const snapshot = new Map(
    fields.map((name) => [name, fingerprintOf(tryEncode(() => $plain($vue, Reflect.get(store, name))))]),
  )
  const earlier = swap(snapshots, `${key} ${site} ${label}`, snapshot)
  const changed = earlier && itemsOf(snapshot.keys()).find((name) => earlier.get(name) !== snapshot.get(name))
  if (changed === undefined) return
  printOnce(
    `store ${site} ${label}`,
    `The query at ${site} builds an argument with \`${label}\`, and the store's \`${changed}\` changed while the key did not, so the query shows old data. Make that call outside the query function, and pass its result.`,
  )
}
