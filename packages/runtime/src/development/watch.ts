// Reports a query function that read reactive state, once that state has changed and the key has not.
//
// Only the function's start is watched, up to its first `await`. It never runs again for the watch's sake, so a watch
// ends with the first change, and the next fetch starts another.
import type { Framework } from '../reactive/framework'
import { queryOf } from '../reactive/guard'
import type { Watch } from '../reactive/options'
import { $plain } from '../reactive/values'
import { attempt, printOnce } from './print'
import { hiding } from './unwatched'
import type { Watcher } from './watchers'

interface Query {
  observers: unknown[]
  state: { fetchStatus: string; isInvalidated: boolean }
  isActive(): boolean
}

interface Cache {
  subscribe(listener: (event: { type: string; query: Query }) => void): unknown
}

const watches = /* @__PURE__ */ new WeakMap<Query, QueryWatch>()
const caches = /* @__PURE__ */ new WeakSet<Cache>()

const report = (site: string): void =>
  printOnce(
    `state ${site}`,
    `The query at ${site} read reactive state that has now changed, while its key did not, so it shows old data. Pass that state as an argument in the query function. If it does not change the data, wrap its read in unkeyed().`,
  )

/** Runs `read` exactly once, whatever the framework does. `keep` gets the function that ends the watch. */
function watchOnce<T>(
  watcher: Watcher,
  read: () => T,
  onChange: () => void,
  keep: (stop: () => void) => void,
): T {
  let outcome: (() => T) | undefined
  let hasStarted = false
  const effect = (): void => {
    if (hasStarted) return onChange()
    hasStarted = true
    try {
      const value = read()
      outcome = () => value
    } catch (error) {
      outcome = () => {
        throw error
      }
    }
  }
  attempt(() => keep(watcher(effect)))
  hasStarted = true
  return (outcome ?? read)()
}

class QueryWatch {
  /** What the key or the user accounts for. A change to it explains any change that the function saw with it. */
  private readonly known: (() => unknown)[] = []
  private stopOwn?: () => void
  private stopKnown?: () => void
  private timer: ReturnType<typeof setTimeout> | undefined
  private isFetching = true
  private hasChanged = false
  private isExplained = false

  constructor(
    private readonly query: Query,
    private readonly watcher: Watcher,
    private readonly framework: Framework,
    private readonly site: string,
  ) {}

  run(fetch: () => unknown, readKey: () => unknown, unkeyed: (() => unknown)[]): unknown {
    const hide = <T>(read: () => T): T => {
      const value = watchOnce(
        this.watcher,
        read,
        () => undefined,
        (stop) => stop(),
      )
      this.known.push(() => this.readUnkeyed(value))
      return value
    }
    const onChange = (): void => {
      this.hasChanged = true
      // A function may keep count of its requests in state.
      if (this.isFetching) this.isExplained = true
      this.judgeLater()
    }
    this.known.push(readKey, ...unkeyed.map((read) => () => this.readUnkeyed(read())))
    const data = watchOnce(
      this.watcher,
      () => hiding(hide, fetch),
      onChange,
      (stop) => (this.stopOwn = stop),
    )
    this.watchKnown()
    const settle = (): void => void (this.isFetching = false)
    // The `then` of a query builder sends its request, so only the guard may call that.
    if (data instanceof Promise) data.then(settle, settle)
    else settle()
    return data
  }

  /** The framework has yet to move the observers whose inputs changed. */
  judgeLater(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined
      attempt(() => this.judge())
    })
  }

  stop(): void {
    clearTimeout(this.timer)
    attempt(() => this.stopOwn?.())
    attempt(() => this.stopKnown?.())
    watches.delete(this.query)
  }

  /** Only a call would show what a function reads, so an unkeyed one may explain anything. */
  private readUnkeyed(value: unknown): void {
    if (typeof $plain(this.framework, value) === 'function') this.isExplained = true
  }

  private watchKnown(): void {
    const onChange = (): void => {
      this.isExplained = true
      this.judgeLater()
    }
    this.stopKnown?.()
    watchOnce(
      this.watcher,
      () => this.known.forEach(attempt),
      onChange,
      (stop) => (this.stopKnown = stop),
    )
  }

  private judge(): void {
    const { query } = this
    if (query.observers.length > 0 && !this.hasChanged) {
      this.isExplained = false
      return this.watchKnown()
    }
    this.stop()
    const isRenewed = query.state.isInvalidated || query.state.fetchStatus !== 'idle'
    if (!this.isExplained && !isRenewed && query.isActive()) report(this.site)
  }
}

function followCache(cache: Cache): void {
  if (caches.has(cache)) return
  caches.add(cache)
  cache.subscribe(({ type, query }) => {
    if (type === 'removed') watches.get(query)?.stop()
    // An adapter may subscribe again at once.
    if (type === 'observerRemoved') watches.get(query)?.judgeLater()
  })
}

/** `unkeyed` reads each variable of the function that the user left out of the key. */
export const $watchReads =
  (site: string, makeWatcher: () => Watcher, ...unkeyed: (() => unknown)[]): Watch =>
  (fn, framework, readKey) =>
  (context) => {
    const query = queryOf(context) as Query | undefined
    if (query) watches.get(query)?.stop()
    const cache = context?.client?.getQueryCache() as Cache | undefined
    // The watch ends when the cache tells that the entry's last component has gone.
    if (!cache || !query?.observers.length) return fn(context)
    followCache(cache)
    const watcher: Watcher = (effect) => makeWatcher()(effect)
    const watch = new QueryWatch(query, watcher, framework, site)
    watches.set(query, watch)
    return watch.run(() => fn(context), readKey, unkeyed)
  }
