// What a generated key cannot follow, though nothing in the function looks amiss.
import { type Diagnostic, diagnose } from '../../diagnostics'
import { initialiserOf } from '../../outline/bindings'
import { type Node, argumentsOf, child, contains, isStatement } from '../../outline/node'
import {
  type Path,
  calledName,
  isHookName,
  isUnder,
  lastNameOf,
  pathKey,
  showPath,
  unwrapMemo,
} from '../../outline/paths'
import type { SourceFile } from '../../source-file'
import type { Capture } from '../../term'
import { isDropped } from '../captures/changes'
import type { UsedFunction } from '../captures/collector'
import { wrapperOf } from '../fetch/look-through'
import { isAwaitedValue } from '../kinds'
import { feedsSecretField } from '../secrets'
import { type EffectScope, sideEffectOf } from '../side-effects'
import { getsCredential, isCredential } from './likely-names'

/** `session.org` in `.eq('org', session.org)`. As a plain argument it is in the key, and so among `keyed`. */
export function findImportedFields(fields: Path[], keyed: Capture[], scope: EffectScope): Diagnostic[] {
  const held = new Set(keyed.map(({ path }) => pathKey(path)))
  return fields.flatMap((path) => {
    const isHarmless =
      isCredential(lastNameOf(path)) || feedsSecretField(path.root) || isAside(path.root, scope)
    if (isUnder(path, held) || isHarmless) return []
    held.add(pathKey(path))
    return diagnose('hidden-input', path.root, showPath(path))
  })
}

/** `toParams` in `search(toParams())`, after `const { toParams } = useFilters()`. */
export function findHookFunctions(
  functions: UsedFunction[],
  scope: EffectScope,
  file: SourceFile,
): Diagnostic[] {
  const seen = new Set<string>()
  return functions.flatMap(({ written, path, call, role }) => {
    const { binding } = path.root
    const initialiser = binding && initialiserOf(binding)
    const hook = calledName(initialiser && unwrapMemo(initialiser))
    if (!isHookName(hook) || hook === 'useMemo' || wrapperOf(path.root, file)) return []
    const buildsArgument =
      role === 'fetch' &&
      scope.mainCall &&
      argumentsOf(scope.mainCall).some((argument) => contains(argument, written.root))
    const isHarmless =
      getsCredential(lastNameOf(written)) ||
      (call && (isDropped(call) || feedsSecretField(call))) ||
      isAside(written.root, scope)
    if (
      (role !== 'other' && !buildsArgument && !(call && takesResult(call))) ||
      isHarmless ||
      seen.has(pathKey(path))
    )
      return []
    seen.add(pathKey(path))
    return diagnose('hidden-input', written.root, `${showPath(written)}()`)
  })
}

/** `format(await list())` or `format(rows)` names the key, but is given what was fetched. */
function takesResult(call: Node): boolean {
  const first = child(call, 1)
  const name = first.kind === 'await' ? calledName(child(first, 0)) : first.text
  return (
    (first.kind === 'await' || first.kind === 'variable') && isAwaitedValue(first) && !getsCredential(name)
  )
}

/** It only serves a toast, a log or an error's message. */
export function isAside(reference: Node, scope: EffectScope): boolean {
  let node = reference
  while (node.parent && !isStatement(node) && node.kind !== 'throw') node = node.parent
  return node.kind === 'throw' || sideEffectOf(reference, scope) !== undefined
}
