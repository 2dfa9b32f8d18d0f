import { type Node, findDescendant } from '../../outline/node'
import { limits } from '../../rules'

export const TOO_COMPLEX = `it nests over ${limits.depth} levels deep, or reaches over ${limits.localDefinitions} local helpers`

/** Code that was cut off may hold a query. Babel and SWC only agree on where names are, so one is pointed at. */
export function firstNameAround(tooDeep: Node): Node | undefined {
  let statement = tooDeep
  while (statement.parent?.parent) statement = statement.parent
  return findDescendant(statement, (node) => node.kind === 'variable')
}
