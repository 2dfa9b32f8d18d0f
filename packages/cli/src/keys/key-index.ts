import type { Shape } from './shapes'

interface Branch<T> {
  items: T[]
  next: Map<string, Branch<T>>
}

const newBranch = <T>(): Branch<T> => ({ items: [], next: new Map() })
/** Stands for every element that is not a literal. */
const ANY = '*'

/** Finds the keys that may match one, or be matched by it, without comparing it with all of them. */
export class KeyIndex<T> {
  private readonly root = newBranch<T>()

  add(key: Shape[], item: T): void {
    let branch = this.root
    for (const shape of key) {
      if (shape.kind === 'many') break
      const label = shape.kind === 'literal' ? shape.text : ANY
      const next = branch.next.get(label) ?? newBranch()
      branch.next.set(label, next)
      branch = next
    }
    branch.items.push(item)
  }

  /** The items whose keys have no literal where `key` has another. */
  near(key: Shape[]): T[] {
    const found = new Set<T>()
    const spread = key.findIndex(({ kind }) => kind === 'many')
    const pending: [Branch<T>, number][] = [[this.root, 0]]
    for (const [{ items, next }, depth] of pending) {
      for (const item of items) found.add(item)
      const shape = spread >= 0 && depth >= spread ? undefined : key[depth]
      const branches = shape?.kind === 'literal' ? [next.get(shape.text), next.get(ANY)] : next.values()
      for (const branch of branches) if (branch) pending.push([branch, depth + 1])
    }
    return [...found]
  }
}
