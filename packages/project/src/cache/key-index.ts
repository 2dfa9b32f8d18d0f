import type { Shape } from '../values/shapes'

interface Branch<T> {
  items: T[]
  next: Map<string, Branch<T>>
}

const newBranch = <T>(): Branch<T> => ({ items: [], next: new Map() })
/** Stands for every element that is not a literal. */
const ANY = '*'
const labelOf = (shape: Shape): string => (shape.kind === 'literal' ? shape.text : ANY)

/** Finds the keys that may match one, or be matched by it, without comparing it with all of them. */
export class KeyIndex<T> {
  private readonly root = newBranch<T>()

  add(key: Shape[], item: T): void {
    let branch = this.root
    for (const shape of key) {
      if (shape.kind === 'many') break
      const label = labelOf(shape)
      const next = branch.next.get(label) ?? newBranch()
      branch.next.set(label, next)
      branch = next
    }
    branch.items.push(item)
  }

  /** The items whose keys have no literal where `key` has another. */
  near(key: Shape[]): T[] {
    return [...this.walk(key)]
  }

  /** The same, one at a time, for a search that may end at the first. */
  *walk(key: Shape[]): Generator<T> {
    const found = new Set<T>()
    const spread = key.findIndex(({ kind }) => kind === 'many')
    const pending: Iterator<Branch<T> | undefined>[] = [[this.root].values()]
    for (let level = pending.at(-1); level; level = pending.at(-1)) {
      const step = level.next()
      if (step.done) pending.pop()
      if (step.done || !step.value) continue
      const { items, next } = step.value
      for (const item of items) if (found.size < found.add(item).size) yield item
      const depth = pending.length - 1
      const shape = spread >= 0 && depth >= spread ? undefined : key[depth]
      const label = shape && labelOf(shape)
      pending.push(label && label !== ANY ? [next.get(label), next.get(ANY)].values() : next.values())
    }
  }
}
