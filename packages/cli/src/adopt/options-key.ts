// Writes a look-up as the `.queryKey` of the query's own options.
import {
  type Node,
  bodyOf,
  calledName,
  child,
  findProperty,
  isFunction,
  parametersOf,
  parentOf,
  startOf,
} from '@query-autokey/core'
import { type Declared, KeyReader, type Ref, refTo } from '@query-autokey/project'
import { isTypeScript } from './components'
import { SourceWriter } from '../rewrite/source'
import type { Bound } from './binding'
import { type KeyCode, type Setting, withRefsOpened } from './key-of'
import { frameworkOf } from './reactivity'
import type { Seeker } from './ties'
import type { Trial } from './trial'
import { fits, mustDropType } from './types'

/** The module-level name that is the options, or a function that does nothing but return them. */
function builderOf({ anchor, property }: Declared): { name: Node; fn: Node | undefined } | undefined {
  const options = /^(infiniteQ|q)ueryOptions$/.test(calledName(parentOf(anchor))) ? parentOf(anchor) : anchor
  const statement = parentOf(options)
  const owner = statement.kind === 'return' ? parentOf(parentOf(statement)) : undefined
  const fn =
    owner && isFunction(owner) && !owner.text && bodyOf(owner).children.length === 1 ? owner : undefined
  const declaration = parentOf(fn ?? options)
  const name = child(declaration, 0)
  const isNamed =
    declaration.kind === 'declare' && name.binding?.isLocal === false && name.binding.assignments.length === 0
  // A later spread could bring another key.
  const isLast =
    property && anchor.children.every(({ kind, order }) => kind !== 'spread' || order < property.order)
  return isNamed && isLast && findProperty(anchor, 'queryFn') ? { name, fn } : undefined
}

/** `userOptions(id).queryKey`, if the look-up has a value for each parameter that the key depends on. */
export function optionsKeyAt(
  trial: Trial,
  given: Bound,
  seeker: Seeker,
  at: Ref,
  { project, effects, namer }: Setting,
): KeyCode | undefined {
  const { declared } = trial
  const { file, anchor } = declared
  const builder = builderOf(declared)
  // Outside React, the key of options is live, where a written one was that of the moment.
  if (!builder || frameworkOf(file) || effects.in(refTo(anchor, file))) return undefined
  const { name, fn } = builder
  if (fn && effects.in(refTo(child(fn, 1), file))) return undefined
  const callee = namer.valueAt({ root: name, steps: [] }, file, at, true)
  const bound = withRefsOpened(given, at, project)
  const writer = new SourceWriter(at, project.definitions)
  const unused = new Set(bound.keys())

  const args: string[] = []
  for (const parameter of fn ? parametersOf(fn) : []) {
    const variable = parameter.kind === 'default' ? child(parameter, 0) : parameter
    const [reference] = variable.binding?.references ?? []
    const own = reference && new KeyReader(project.definitions).ofValue(refTo(reference, file))
    const value = own && 'id' in own && unused.delete(own.id) ? bound.get(own.id) : undefined
    if (!own || !value) {
      const isOptional =
        parameter.kind === 'default' ||
        !isTypeScript(file) ||
        /^[\w$]+\?/.test(file.code.slice(startOf(parameter.source), startOf(parameter.source) + 80))
      if (!isOptional || unused.size > 0 || (parameter.kind !== 'default' && reference)) return undefined
      continue
    }
    // A default would take the place of `undefined`, where the look-up's key has none.
    const isRefused = fits(value, own) === false && (isTypeScript(at.file) || parameter.kind === 'default')
    const code = isRefused ? undefined : writer.shape(value, isTypeScript(at.file))
    if (code === undefined) return undefined
    args.push(code)
  }
  if (!callee || unused.size > 0) return undefined
  const code = `${callee.code}${fn ? `(${args.join(', ')})` : ''}.queryKey`
  const isTagged = parentOf(anchor).kind === 'call'
  return { imports: callee.imports, write: () => (isTagged && mustDropType(seeker) ? `[...${code}]` : code) }
}
