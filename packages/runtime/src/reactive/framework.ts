/** What the runtime must know of a framework. It imports none of them. */
export interface Framework {
  /** Holders of one changing value: Vue's refs, Angular's signals. */
  boxes?: {
    is(value: object): boolean
    open(box: object): unknown
    /** A box that holds `value` for good. */
    fix(value: unknown, like: object): object
  }
  /** The getters that are an instance's state. */
  stateOf?(instance: object): string[]
  /** For an object that the framework made, all that a key may hold of it, which may be `NOTHING`. */
  dataOf?(value: object): object | undefined
  /** Whether all of an instance's fields are reactive. */
  isProxy?(instance: object): boolean
  /** Where options are evaluated once: has the adapter call `read` in place of using `initial`. */
  follow?<T extends object>(initial: T, read: () => unknown): T
}

/** Opaque, as any function is. */
export const NOTHING = (): void => undefined

/** For Solid, Lit and Preact. Their state is plain reads, and their options are evaluated again. */
export const $plainState: Framework = {}
