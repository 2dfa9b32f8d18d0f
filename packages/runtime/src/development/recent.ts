const CAPACITY = 500

/** Sets an entry and gives the one that it replaces. The longest unused goes, so that a server's memory is bounded. */
export function swap<T>(recent: Map<string, T>, key: string, value: T): T | undefined {
  const previous = recent.get(key)
  recent.delete(key)
  recent.set(key, value)
  if (recent.size > CAPACITY) recent.delete(recent.keys().next().value ?? key)
  return previous
}
