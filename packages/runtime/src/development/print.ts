const printed = /* @__PURE__ */ new Set<string>()

/** A subject names code and never a value, so there are only as many as the source allows. */
export function printOnce(subject: string, message: string): void {
  if (printed.has(subject) || process.env.NODE_ENV === 'production') return
  printed.add(subject)
  console.warn(`[query-autokey] ${message}`)
}

/** A store may be unreadable while its query is disabled, and a proxy may throw at any touch. */
export function attempt(check: () => void): void {
  try {
    check()
  } catch {
    // A report must never break a render.
  }
}
