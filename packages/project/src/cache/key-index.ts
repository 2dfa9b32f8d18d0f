import { type Key, type Shape, isVariable } from '../values/shapes'

/** A literal's JSON, or how a template's starts. Any other element has the empty label, with which all others start. */
function labelOf(shape: Shape | undefined): string {
  if (shape?.kind === 'literal') return shape.text
  return shape && isVariable(shape) ? (shape.start ?? '') : ''
}

class Branch<T> {
  readonly items: T[] = []
  private readonly next = new Map<string, Branch<T>>()
  /** The lengths of the labels that are only a start. */
  private readonly openLengths = new Set<number>()
  private sorted: string[] | undefined

  at(shape: Shape): Branch<T> {
    const label = labelOf(shape)
    if (shape.kind !== 'literal') this.openLengths.add(label.length)
    const branch = this.next.get(label) ?? new Branch<T>()
    if (!this.next.has(label)) this.sorted = undefined
    this.next.set(label, branch)
    return branch
  }

  /** The branches whose element may equal this one. */
  *toward(shape: Shape | undefined): Generator<Branch<T> | undefined> {
    const label = labelOf(shape)
    if (label === '') return yield* this.next.values()
    yield this.next.get(label)
    for (const length of this.openLengths)
      if (length < label.length) yield this.next.get(label.slice(0, length))
    if (shape?.kind === 'literal') return
    const sorted = (this.sorted ??= [...this.next.keys()].sort())
    let low = 0
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1
      if ((sorted[middle] ?? '') <= label) low = middle + 1
      else high = middle
    }
    for (; sorted[low]?.startsWith(label); low++) yield this.next.get(sorted[low] ?? '')
  }
}

/** Finds the keys that may match one, or be matched by it, without comparing it with all of them. */
export class KeyIndex<T> {
  private readonly root = new Branch<T>()

  add(key: Key, item: T): void {
    let branch = this.root
    for (const shape of key) {
      if (shape.kind === 'many') break
      branch = branch.at(shape)
    }
    branch.items.push(item)
  }

  /** The items whose keys have no literal where `key` has another. */
  near(key: Key): T[] {
    return [...this.walk(key)]
  }

  /** The same, one at a time, for a search that may end at the first. */
  *walk(key: Key): Generator<T> {
    const found = new Set<T>()
    const spread = key.findIndex(({ kind }) => kind === 'many')
    const pending: Iterator<Branch<T> | undefined>[] = [[this.root].values()]
    for (let level = pending.at(-1); level; level = pending.at(-1)) {
      const step = level.next()
      if (step.done) pending.pop()
      if (step.done || !step.value) continue
      for (const item of step.value.items) if (found.size < found.add(item).size) yield item
      const depth = pending.length - 1
      pending.push(step.value.toward(spread >= 0 && depth >= spread ? undefined : key[depth]))
    }
  }
}
