import { type Diagnostic, diagnose } from '../diagnostics'
import { isWithin } from '../find/runtime-calls'
import { type Node, argumentsOf, isFunction } from '../outline/node'
import { pathOf, resolveAlias } from '../outline/paths'
import type { SourceFile } from '../source-file'
import { type Term, capturesIn } from '../term'
import { outerScope, readClientMarker } from './captures/arguments'
import { wrapperOf } from './fetch/look-through'
import { type Origin, originOf } from './fetch/origin'
import { readFunction } from './function-facts'
import { isFromCaller, isProp } from './kinds'
import { type Query, addRecipes, readQuery } from './query'
import { isNamedLikeProp } from './warnings/likely-names'

export interface KeyOf {
  call: Node
  /** Absent when the call is refused. */
  origin: Origin | undefined
  /** For `keyOf(api.get)`, see `readClientMarker`. */
  client?: Term | undefined
  /** Absent for `keyOf(fn)`, which is the name alone. */
  query: Query | undefined
  problems: Diagnostic[]
}

export function readKeyOf(call: Node, compiledFunctions: Node[], file: SourceFile): KeyOf {
  const refuse = (...problems: Diagnostic[]): KeyOf => ({
    call,
    origin: undefined,
    query: undefined,
    problems,
  })
  const unsupported = refuse(diagnose('key-of-unsupported', call))
  if (isWithin(compiledFunctions, call)) return refuse(diagnose('compiled-input', call))
  const [fn, extra] = call.kind === 'call' ? argumentsOf(call) : []
  if (!fn || extra) return unsupported

  const written = pathOf(wrapperOf(fn, file)?.inner ?? fn)
  if (written) {
    const path = resolveAlias(written)
    const origin = originOf(path, file)
    const isPassedIn =
      isProp(path) || isNamedLikeProp(path) || (path.steps.length === 0 && isFromCaller(path))
    if (origin.name === undefined || isPassedIn) return unsupported
    const client = readClientMarker(origin, outerScope(call, file))
    if (file.options.runtime)
      addRecipes(capturesIn(client ? [client] : []), [], { file, anchor: call, unsettled: new Set() })
    return { call, origin, client, query: undefined, problems: [] }
  }

  if (!isFunction(fn)) return unsupported
  const query = readQuery(readFunction(fn, call, call, file), undefined, file)
  if (!query.isPlain || query.origin?.kind === 'local') return unsupported
  const errors = query.problems.filter(({ level }) => level === 'error')
  return errors.length > 0 ? refuse(...errors) : { call, origin: query.origin, query, problems: [] }
}
