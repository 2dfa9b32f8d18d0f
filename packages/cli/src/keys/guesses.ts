// Uses of keys that cannot be read as keys: code that looks inside one, and text that was not parsed.
import {
  type Node,
  calledName,
  child,
  findProperty,
  keyName,
  methodOf,
  parentOf,
  selectorOf,
} from '@query-autokey/core'
import { type Place, placeOf } from '../findings'
import { type Text, placeAt } from '../input/text'
import type { Definitions } from '../project/definitions'
import type { Planned } from '../project/scan'
import type { Use } from './model'
import { KeyReader } from './reader'
import { refTo } from './refs'
import type { Shape } from './shapes'

export const UNPARSED = 'text that is not parsed'

const ANYTHING: Shape = { kind: 'many', id: 'anything', name: 'key' }
const ANY_ELEMENT: Shape = { kind: 'variable', id: 'any', name: '_' }
/** `key.includes('todos')` is taken for one filter for each of this many places. */
const SEARCHED_PLACES = 8

const guess = (role: Use['role'], method: string, place: Place, forms: Shape[][]): Use => ({
  role,
  method,
  place,
  forms,
  key: undefined,
  isGuess: true,
  fix:
    method === UNPARSED
      ? 'Mend the syntax of that file, or move the key into a script.'
      : 'Replace the test with a filter that has a queryKey.',
})

function propertyAround(node: Node, names: RegExp): Node | undefined {
  let outer = node.parent
  while (outer && !(outer.kind === 'property' && names.test(keyName(outer) ?? ''))) outer = outer.parent
  return outer
}

/** `query.queryKey`, or a variable that was taken out of a query under that name. */
function isKeyOfAQuery(node: Node): boolean {
  if (node.kind === 'member') return /^query(Key|Hash)$/.test(keyName(node) ?? '')
  const { binding } = node
  if (!binding || binding.identifier === node) return false
  const { steps, pattern } = selectorOf(binding)
  const value = pattern === binding.identifier ? child(binding.declaration, 1) : undefined
  if (binding.kind === 'variable' && value?.kind === 'member') return isKeyOfAQuery(value)
  return /^query(Key|Hash)$/.test(steps.at(-1) ?? '')
}

/** `{ queryKey: [, id] }` */
const unpacksKey = (node: Node): boolean =>
  node.kind === 'property' && child(node, 1).kind === 'array-pattern' && keyName(node) === 'queryKey'

function isLogged(node: Node): boolean {
  let user = parentOf(node)
  while (['template', 'binary', 'object', 'property'].includes(user.kind)) user = parentOf(user)
  return /^(log|info|warn|error|debug|trace)$/.test(calledName(user))
}

/** Predicates, and whatever else takes a key apart, such as `shouldDehydrateQuery`. */
export function inspectionsIn(file: Planned, nodes: Node[], definitions: Definitions): Use[] {
  const reads = nodes.filter((node) => unpacksKey(node) || isKeyOfAQuery(node))
  return reads.flatMap((node) => {
    if (propertyAround(node, /^queryFn$/)) return []
    const user = parentOf(node)
    const predicate = propertyAround(node, /^(predicate|shouldDehydrateQuery)$/)
    const isRead = user.kind === 'member' && child(user, 0) === node
    const isRenamed = user.kind === 'declare' && child(user, 0).kind === 'variable'
    const isTakenApart = unpacksKey(node) || isRead || (user.kind === 'declare' && !isRenamed)
    const isCompared = user.kind === 'binary' && /^[=!]=/.test(user.text)
    const isCopied = isRead && /^(concat|slice)$/.test(keyName(user) ?? '') && !predicate
    if (isRenamed || isCopied || !(isTakenApart || isCompared || predicate)) return []
    // What a default query function reads is the key of a query that has no function, and so does not move.
    if (isDefaultFunctionsKey(node) || isLogged(isRead ? outermostRead(user) : node)) return []

    const reader = new KeyReader(definitions)
    const place = placeOf(node, file)
    const literalAt = (other: Node): Shape | undefined => {
      const value = reader.ofValue(refTo(other, file))
      return value.kind === 'literal' && value.text.startsWith('"') ? value : undefined
    }
    const at = (index: number, value: Shape): Shape[] => [...Array<Shape>(index).fill(ANY_ELEMENT), value]
    const test = parentOf(user)
    const index = isRead ? Number(keyName(user)) : NaN
    if (index >= 0 && index < SEARCHED_PLACES && test.kind === 'binary' && /^[=!]=/.test(test.text)) {
      const value = literalAt(child(test, child(test, 0) === user ? 1 : 0))
      if (value) return guess('filter', 'a test of keys', place, [at(index, value)])
    }
    const sought =
      isRead && methodOf(test) === 'includes' && keyName(node) !== 'queryHash' && literalAt(child(test, 1))
    if (sought) {
      const forms = Array.from({ length: SEARCHED_PLACES }, (_, position) => at(position, sought))
      return guess(
        'opaque',
        'a test of keys',
        place,
        forms.map((form) => [...form, ANYTHING]),
      )
    }
    const scope = predicate && findProperty(parentOf(predicate), 'queryKey')
    const starts = scope ? reader.ofWritten(refTo(child(scope, 1), file)) : [[]]
    return guess(
      'opaque',
      'a test of keys',
      place,
      starts.map((start) => [...start, ANYTHING]),
    )
  })
}

function outermostRead(node: Node): Node {
  const parent = parentOf(node)
  return ['member', 'call'].includes(parent.kind) && child(parent, 0) === node ? outermostRead(parent) : node
}

/** The key is in the context of a function that some `queryFn` names. */
function isDefaultFunctionsKey(node: Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) {
    const references = outer.kind === 'declare' ? child(outer, 0).binding?.references : undefined
    if (references?.some((it) => parentOf(it).kind === 'property' && keyName(parentOf(it)) === 'queryFn'))
      return true
  }
  return false
}

const KEY_IN_TEXT =
  /(?:\bqueryKey\b\s*[:=]?|(?:[gs]etQuery(?:Data|State|Defaults)|[a-z]Queries(?:Data)?|use(?:Infinite)?Query|useIsFetching)\s*(?:<[^(]*>)?\((?!\s*[{)]))\s*(?:\[\s*(['"])([^'"\\]*)\1)?/g

/** The keys in a file that does not parse, or in a component's markup. One that starts with a string stays near it. */
export function keysInText(file: Text, text: string): Use[] {
  return [...text.matchAll(KEY_IN_TEXT)].map(({ index, 2: head }) => {
    const start: Shape[] = head === undefined ? [] : [{ kind: 'literal', text: JSON.stringify(head) }]
    return guess('opaque', UNPARSED, placeAt(file, index), [[...start, ANYTHING]])
  })
}

export const markupOf = ({ path, code }: Text): string =>
  /\.(vue|svelte)$/.test(path)
    ? code.replace(/<script[^]*?<\/script/g, (script) => ' '.repeat(script.length))
    : ''
