import { itemsOf } from '../items'
import { printOnce } from './print'

/**
 * For each shared name, the function that each module gave for it. This is not global: a server can hold several
 * copies of an app, such as Next's for server and for client components, and each has its own copy of this module.
 */
const functions = /* @__PURE__ */ new Map<string, Map<string, unknown>>()

/** An import cycle can leave a binding unreadable, and a proxy can make a new function on each read. */
function settledValue(read: () => unknown): unknown {
  try {
    const value = read()
    return value === read() ? value : undefined
  } catch {
    return undefined
  }
}

/** Reports two different functions behind one shared name. A query calls this each time it builds its key. */
export function $register(...entries: [name: string, module: string, read: () => unknown][]): void {
  for (const [name, module, read] of entries) {
    const fn = settledValue(read)
    if (!fn) continue
    const byModule = functions.get(name) ?? new Map<string, unknown>()
    functions.set(name, byModule)
    // One module with a new function is a hot reload, and what the others gave may be as stale.
    if (byModule.has(module) && byModule.get(module) !== fn) byModule.clear()
    const [other] = itemsOf(byModule).find(([, otherFn]) => otherFn !== fn) ?? []
    byModule.set(module, fn)
    if (other === undefined) continue
    printOnce(
      `name ${name}`,
      `Two different functions share the key name "${name}", one from "${other}" and one from "${module}", so their queries can show each other's data. Rename one, or write its queryKey.`,
    )
  }
}
