// Jest and Vitest move `jest.mock(name, factory)` and its like above all else in a file, its imports included.
import { type Node, child, contains, isFunction, methodOf, parentOf } from '../outline/node'

/** The `mock` or `hoisted` call whose function holds `node`. */
export function hoistedCallAround(node: Node): Node | undefined {
  for (let inner: Node | undefined = node; inner; inner = inner.parent) {
    const call = parentOf(inner)
    const method = isFunction(inner) && call.kind === 'call' ? methodOf(call) : undefined
    if (method === 'hoisted' || (method === 'mock' && child(call, 2) === inner)) return call
  }
  return undefined
}

/** babel-jest refuses a factory that names anything outside it, except what starts with `mock` and pure constants. */
export function jestMockAround(node: Node): Node | undefined {
  const call = hoistedCallAround(node)
  const runner = call && child(child(call, 0), 0).text
  return call && methodOf(call) === 'mock' && runner !== 'vi' && runner !== 'vitest' ? call : undefined
}

/** Whether a factory around `anchor` can run before the variable's declaration does. */
export function isLeftBehind({ binding }: Node, anchor: Node): boolean {
  const call = hoistedCallAround(anchor)
  return call !== undefined && binding !== undefined && !contains(call, binding.declaration)
}

/** The `jest.mock` call that may not name this variable, which only a helper outside it reads. */
export function mockRefusing(reference: Node, anchor: Node): Node | undefined {
  const call = jestMockAround(anchor)
  return call && !contains(call, reference) && !/^mock/i.test(reference.text) ? call : undefined
}
