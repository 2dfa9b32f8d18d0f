import { type Diagnostic, diagnose } from '../diagnostics'
import { runtimeCallName } from '../find/runtime-calls'
import type { Site } from '../find/sites'
import { type Node, child, contains } from '../outline/node'
import { calledName, isAccessorStep, pathOf, resolveAlias, showPath } from '../outline/paths'
import { type FunctionFacts, readFunction } from '../read/function-facts'
import { isUnkeyed } from '../read/kinds'
import { isCredential } from '../read/warnings/likely-names'
import type { SourceFile } from '../source-file'
import type { Capture } from '../term'
import { isUnknownRead } from './accessors'
import type { Framework } from './framework'
import { type Pin, findPins, regionOf } from './pins'
import { isLive, isProps, isReadBefore } from './state'
import { findUntracked } from './untracked'

/** How one query is tied to its inputs. */
export interface Tracking {
  framework: Framework
  region: Node | undefined
  pins: Pin[]
  /** The function, and the helpers of this file that it runs. */
  code: Node[]
}

/** The set-ups in which no key could follow its inputs. */
export function findUnsupported(
  { target, label, anchor, key }: Site,
  file: SourceFile,
): Diagnostic | undefined {
  const { adapter } = target
  if (!adapter) return undefined
  const unsupported = (where: string, fix: string): Diagnostic =>
    diagnose('unsupported-adapter', label, adapter, where, fix)
  if (!file.options.runtime) return unsupported('without the runtime', 'Remove `runtime: false`')
  if (anchor === key) return unsupported('as an argument of its own', 'Pass one object with a queryFn')
  if (adapter === file.framework?.name) return undefined
  return unsupported('in a file of another framework', 'Move it to a file of its own')
}

/** `all` are the captures of the key. Gives nothing for a query that compiles as React's do. */
export function readTracking(
  site: Site,
  queryFn: Node,
  all: Capture[],
  problems: Diagnostic[],
  file: SourceFile,
): Tracking | undefined {
  const { framework } = file
  const isGuarded = ({ path }: Capture): boolean => path.steps.includes(framework?.guardedField || '.')
  const isPositional = site.anchor === site.key
  if (!framework || !file.options.runtime) return undefined
  if (!site.target.adapter && (isPositional || !all.some(isGuarded))) return undefined

  // What may be no input at all draws no error, and is never pinned.
  const captures = all.filter(({ reader }) => !reader)
  const facts = readFunction(queryFn, site.anchor, site.label, file)
  const region = regionOf(site)
  const followed = facts.followed.flatMap(({ sources }) => sources)
  if (site.target.adapter) {
    for (const capture of captures) {
      const problem = findUntracked(capture, site, framework, file) ?? findSecret(capture, framework)
      if (problem) problems.push(problem)
    }
    problems.push(...findOwnWrites(facts, framework, file))
    for (const code of [facts.fn, ...followed]) findUnknownReads(code, site, problems, framework, file)
  }
  const outside = [facts.fn, ...followed].filter((code) => !region || !contains(region, code))
  const pins = region ? findPins(region, captures, outside, framework) : []
  return { framework, region, pins, code: [facts.fn, ...followed] }
}

/** `token.value` is named by `token`. */
function findSecret({ path, use }: Capture, { field }: Framework): Diagnostic | undefined {
  const names = [path.root.text, ...path.steps]
  const name = names.findLast((step) => step !== field && !isAccessorStep(step)) ?? ''
  const isSecret = use === 'value' && name !== names.at(-1) && isCredential(name)
  return isSecret ? diagnose('secret-in-key', path.root, showPath(path)) : undefined
}

/** Left out of the key, state that the request needs would not refetch; in it, each fetch would start another. */
function findOwnWrites(
  { moved, fetch }: FunctionFacts,
  framework: Framework,
  file: SourceFile,
): Diagnostic[] {
  return moved.flatMap(({ path }) => {
    const isSent = !fetch?.call || path.root.order <= fetch.call.last
    return isSent && isLive(path, framework, file) ? diagnose('written-input', path.root, showPath(path)) : []
  })
}

function findUnknownReads(
  node: Node,
  site: Site,
  problems: Diagnostic[],
  framework: Framework,
  file: SourceFile,
): void {
  if (runtimeCallName(node) === 'unkeyed') return
  for (const part of node.children) findUnknownReads(part, site, problems, framework, file)
  const path = node.kind === 'call' ? pathOf(child(node, 0)) : undefined
  if (!path || isUnkeyed(path, file) || isReadBefore(node, site.anchor)) return
  const { binding } = resolveAlias(path).root
  const shown = `${showPath(path)}()`
  if (binding?.imported?.source === 'svelte/store' && calledName(node) === 'get') {
    const store = pathOf(child(node, 1))
    if (!store || !isUnkeyed(store, file))
      problems.push(
        diagnose(
          'untracked-input',
          node,
          'get(…)',
          'reads a store without following it',
          'Read it as `$store`, or through `derived`',
        ),
      )
  }
  if (!binding || !isUnknownRead(node, framework) || isCredential(calledName(node))) return
  const isOuter = binding.isLocal && !binding.imported && contains(binding.scope, site.anchor)
  // Where accessors are the usual state, any object may hold one. Elsewhere `range.format()` is a method's call.
  const mayBeAccessor = path.steps.length === 0 || framework.accessors.length > 0 || isProps(path, framework)
  if (isOuter && mayBeAccessor) {
    const fix = framework.keyFollows
      ? 'Read it with toValue(), or through a computed'
      : 'Read it into a const in the options function'
    problems.push(
      diagnose(
        'untracked-input',
        path.root,
        shown,
        'may be an accessor, or any code that a key must not run',
        fix,
      ),
    )
  } else if (binding.imported && mayBeAccessor) {
    problems.push(diagnose('hidden-accessor', path.root, shown))
  }
}
