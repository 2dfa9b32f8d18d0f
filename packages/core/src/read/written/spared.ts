import { isVariable } from '../../outline/bindings'
import { findDescendant } from '../../outline/node'
import { type Path, isUnder, lastNameOf, pathKey, pathsIn } from '../../outline/paths'
import { valueAt } from '../../outline/values'
import { pathsWhereAll } from '../captures/merge'
import { type FunctionFacts, effectScopeOf } from '../function-facts'
import { feedsSecretField, holdsSecret } from '../secrets'
import { sideEffectOf } from '../side-effects'
import { isCredential } from '../warnings/likely-names'
import { Coverage, runsCode } from './coverage'

/**
 * The paths that the function reads and a written key must not gain, because its author kept them out on purpose:
 * a credential, an object whose id the key holds, and what only guards a side effect.
 */
export function findSpared(facts: FunctionFacts, coverage: Coverage): (path: Path) => boolean {
  const { variables } = facts
  const scope = effectScopeOf(facts)
  const guards = pathsWhereAll(variables, ({ path }) => sideEffectOf(path.root, scope) === 'guard')
  const wholes = variables.filter(
    (capture) =>
      holdsSecret(capture) ||
      isCredentialPath(capture.path, 0) ||
      (capture.use === 'value' && coverage.holdsIdOf(capture.path)),
  )
  const keys = new Set(wholes.map(({ path }) => pathKey(path)))
  return (path) =>
    guards.has(pathKey(path)) ||
    isUnder(path, keys) ||
    isCredential(lastNameOf(path)) ||
    feedsSecretField(path.root)
}

/** `token`, or `headers` after `const headers = { Authorization: token }`. */
function isCredentialPath(path: Path, depth: number): boolean {
  if (isCredential(lastNameOf(path)) || (depth > 0 && feedsSecretField(path.root))) return true
  const value = path.root.binding?.isLocal && depth < 4 ? valueAt(path) : undefined
  if (!value || findDescendant(value, runsCode)) return false
  const inputs = pathsIn(value).filter(({ root }) => root.binding && isVariable(root.binding))
  return inputs.length > 0 && inputs.every((input) => isCredentialPath(input, depth + 1))
}
