type Hide = <T>(read: () => T) => T

let hide: Hide | undefined

/** Has `$unwatched` go through `given` while a query function runs. */
export function hiding<T>(given: Hide, run: () => T): T {
  const outer = hide
  hide = given
  try {
    return run()
  } finally {
    hide = outer
  }
}

/** Stands around each call of `unkeyed` in a development build. */
export const $unwatched: Hide = (read) => (hide ? hide(read) : read())
