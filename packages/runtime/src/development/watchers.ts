// How each framework tells, through its public API, that state has changed. Compiled code hands in its modules.
//
// Angular has no watcher. Its only context that runs at once is `computed`, where a query function could not set a
// signal or call `toObservable`.

/**
 * Runs `effect` at once, and again when state that it read has changed, until the function that it returns is called.
 * Whatever `effect` creates outlives it. On a server it may never run.
 */
export type Watcher = (effect: () => void) => () => void

interface Scope {
  active: boolean
  run(action: () => unknown): unknown
  stop(): void
}

interface Vue {
  effectScope(isDetached: boolean): Scope
  getCurrentScope(): Scope | undefined
  watchSyncEffect(effect: () => void): unknown
}

export const $watchVue =
  (vue: Vue): Watcher =>
  (effect) => {
    const current = vue.getCurrentScope()
    const outer = current?.active ? current : vue.effectScope(true)
    const own = vue.effectScope(true)
    own.run(() => vue.watchSyncEffect(() => void (outer.active ? outer.run(effect) : effect())))
    return () => own.stop()
  }

interface Owner {
  owned: unknown[] | null
  cleanups: unknown[] | null
}

interface Solid {
  createReaction(onChange: () => void): (track: () => void) => void
  createRoot<T>(create: (dispose: () => void) => T): T
  getOwner(): Owner | null
}

function handOn(from: Owner | null, to: Owner | null): void {
  for (const list of ['owned', 'cleanups'] as const) {
    if (!from?.[list]) continue
    if (to) to[list] = [...(to[list] ?? []), ...from[list]]
    from[list] = null
  }
}

export const $watchSolid =
  (solid: Solid): Watcher =>
  (effect) => {
    const outer = solid.getOwner()
    // A root batches the writes that are made in it, so the effect runs after it.
    const { track, dispose } = solid.createRoot((dispose) => ({
      track: solid.createReaction(effect),
      dispose,
    }))
    track(() => {
      effect()
      handOn(solid.getOwner(), outer)
    })
    return dispose
  }

interface Store {
  subscribe(listener: () => void): () => void
}

interface SvelteStores {
  toStore(read: () => void): Store
  fromStore(store: Store): { current: unknown }
}

/** `$effect.tracking()` for code that Svelte does not compile: only in an effect does a store keep its subscriber. */
function isTracking(stores: SvelteStores): boolean {
  let subscribers = 0
  const subscribe = (): (() => void) => {
    subscribers++
    return () => void subscribers--
  }
  void stores.fromStore({ subscribe }).current
  return subscribers > 0
}

/** `toStore` calls its getter outside its effect too. */
export const $watchSvelte =
  (svelte: { untrack<T>(read: () => T): T }, stores: SvelteStores): Watcher =>
  (effect) =>
    svelte.untrack(() => stores.toStore(() => isTracking(stores) && effect()).subscribe(() => undefined))
