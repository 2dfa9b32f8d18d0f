import type { Node } from './node'

export interface Vertex<Own> {
  own: Own
  edges: Node[]
}

/**
 * Gives each vertex one result, made from its own part and the results of all that it reaches. Vertices on
 * a cycle share theirs: with `a → b → a → c`, both `a` and `b` get `combine([a, b], [result of c])`.
 *
 * This is Tarjan's algorithm with a stack of its own, so long chains take linear time and no recursion.
 */
export function foldGraph<Own, Result>(
  start: Node,
  results: WeakMap<Node, Result>,
  read: (node: Node) => Vertex<Own>,
  combine: (owns: Own[], reached: Result[]) => Result,
): Result {
  interface Visit extends Vertex<Own> {
    node: Node
    position: number
    lowest: number
    nextEdge: number
  }
  const open: Visit[] = []
  const positions = new Map<Node, number>()
  const trail: Visit[] = []
  const enter = (node: Node): void => {
    const visit = { ...read(node), node, position: open.length, lowest: open.length, nextEdge: 0 }
    positions.set(node, open.length)
    open.push(visit)
    trail.push(visit)
  }

  if (!results.has(start)) enter(start)
  for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
    const edge = visit.edges[visit.nextEdge++]
    if (edge) {
      if (results.has(edge)) continue
      const position = positions.get(edge)
      if (position === undefined) enter(edge)
      else visit.lowest = Math.min(visit.lowest, position)
      continue
    }
    trail.pop()
    const caller = trail.at(-1)
    if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest)
    if (visit.lowest < visit.position) continue
    const cycle = open.splice(visit.position)
    const reached = cycle.flatMap(({ edges }) => edges.flatMap((node) => results.get(node) ?? []))
    const result = combine(
      cycle.map(({ own }) => own),
      reached,
    )
    for (const { node } of cycle) results.set(node, result)
  }
  return results.get(start) as Result
}
