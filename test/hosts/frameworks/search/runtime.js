// The runtime, with the faults that a page can ask for, to show that the search notices them.
import { $guard as guard, $key as key, $watchReads as watchReads } from 'query-autokey'

export * from 'query-autokey'

export function $key(...args) {
  const elements = key(...args)
  if (window.sabotage === 'drop the inputs') return elements.slice(0, 1)
  return window.sabotage === 'key the mode' ? [...elements, process.env.NODE_ENV] : elements
}

export const $guard = (options) =>
  window.sabotage === 'never answer' ? { ...options, queryFn: () => new Promise(() => {}) } : guard(options)

export const $watchReads = (...args) => window.sabotage !== 'watch nothing' && watchReads(...args)
