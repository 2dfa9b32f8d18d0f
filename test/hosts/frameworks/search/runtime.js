// The runtime, with the faults that a page can ask for, to show that the search notices them.
import { $key as key, $watchReads as watchReads } from 'query-autokey'

export * from 'query-autokey'

let count = 0

export function $key(...args) {
  const elements = key(...args)
  if (window.sabotage === 'drop the inputs') return elements.slice(0, 1)
  if (window.sabotage === 'key the mode') return [...elements, process.env.NODE_ENV]
  return window.sabotage === 'move the key' ? [...elements, count++] : elements
}

export const $watchReads = (...args) => window.sabotage !== 'watch nothing' && watchReads(...args)
