// Only development builds refer to this module, so production bundles drop it.

interface Reports {
  /** For each shared name, the function that each module gave for it. */
  functions: Map<string, Map<string, unknown>>
  printed: Set<string>
}

const REPORTS = /* @__PURE__ */ Symbol.for('query-autokey.reports')

function reports(): Reports {
  const realm = globalThis as { [REPORTS]?: Reports }
  return (realm[REPORTS] ??= { functions: new Map(), printed: new Set() })
}

function printOnce(subject: string, message: string): void {
  if (reports().printed.has(subject) || process.env.NODE_ENV === 'production') return
  reports().printed.add(subject)
  console.warn(`[query-autokey] ${message}`)
}

/** An import cycle can leave a binding unreadable, and a proxy can make a new function on each read. */
function settledValue(read: () => unknown): unknown {
  try {
    const value = read()
    return value === read() ? value : undefined
  } catch {
    return undefined
  }
}

/** Reports two different functions behind one shared name. A module calls this each time it is evaluated. */
export function $register(...entries: [name: string, module: string, read: () => unknown][]): void {
  for (const [name, module, read] of entries) {
    const fn = settledValue(read)
    if (!fn) continue
    const byModule = reports().functions.get(name) ?? new Map<string, unknown>()
    reports().functions.set(name, byModule)
    // One module with a new function is a hot reload, and what the others gave may be as stale.
    if (byModule.has(module) && byModule.get(module) !== fn) byModule.clear()
    const [other] = [...byModule].find(([, otherFn]) => otherFn !== fn) ?? []
    byModule.set(module, fn)
    if (other === undefined) continue
    printOnce(
      `name ${name}`,
      `Two different functions share the key name "${name}", one from "${other}" and one from "${module}", so their queries can show each other's data. Rename one, or write its queryKey.`,
    )
  }
}

/** Reports a class instance that an argument of the query `name` lost as opaque. */
export function $reportOpaque(name: unknown): (instance: object) => void {
  return (instance) => {
    const type = (instance.constructor as { name?: string } | undefined)?.name || 'a class'
    if (type === 'AbortSignal') return
    printOnce(
      `instance ${String(name)} ${type}`,
      `The key of "${String(name)}" cannot see inside an instance of ${type}, so all of them share one cache entry. If they differ, use identify(value, 'name'); if not, use unkeyed(value).`,
    )
  }
}
