/** The properties of an object and of its classes, nearest first. Reading them here runs no getter. */
export function membersOf(object: object): Map<string | symbol, PropertyDescriptor> {
  const members = new Map<string | symbol, PropertyDescriptor>()
  let owner: object | null = object
  // The last prototype is `Object.prototype`, of whichever realm.
  while (owner && (owner === object || Object.getPrototypeOf(owner))) {
    for (const name of Reflect.ownKeys(owner)) {
      if (!members.has(name)) members.set(name, Object.getOwnPropertyDescriptor(owner, name) ?? {})
    }
    owner = Object.getPrototypeOf(owner) as object | null
  }
  return members
}

/** The source text of a method or getter. Data has none. */
export function sourceOf({ get, value }: { get?: unknown; value?: unknown }): string {
  const code = get ?? value
  return typeof code === 'function' ? Function.prototype.toString.call(code) : ''
}

/** It changes with every fetch and is passed around freely, but it never decides what is fetched. */
export const isQueryClient = (object: object): boolean => membersOf(object).has('getQueryCache')
