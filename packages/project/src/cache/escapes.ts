// Gathers all that flows where the model does not follow.
import { type Node, keyName, parentOf } from '@query-autokey/core'
import { api } from '../api'
import { type Text, placeAt } from '../files/text'
import { placeOf, startOfFile } from '../findings'
import { distinctBy } from '../groups'
import { asCall, descendantsOf } from '../nodes'
import type { Project } from '../project'
import { typeNameOf } from '../values/annotations'
import { Evaluator } from '../values/evaluator'
import type { Flow } from '../values/flow'
import { type Ref, refTo } from '../values/refs'
import { type Key, idOfKey } from '../values/shapes'
import type { Accesses } from './accesses'
import { apiCallAt } from './calls'
import { escapeInto, escapesOfClient, escapesOfMethod } from './client-escapes'
import { queryingDependenciesOf } from './dependencies'
import { KeyEscapes } from './key-escapes'
import type { Escape } from './model'
import type { Uses } from './uses'

const KEY_IN_TEXT =
  /(?:\bqueryKey\b\s*[:=]?|(?:[gs]etQuery(?:Data|State|Defaults)|[a-z]Queries(?:Data)?|use(?:Infinite)?Query|useIsFetching)\s*(?:<[^(]*>)?\((?!\s*[{)]))\s*(?:\[\s*(['"])([^'"\\]*)\1)?/g

/** One that starts with a string stays near it. */
function keysInText(file: Text, text: string): Escape[] {
  return [...text.matchAll(KEY_IN_TEXT)].map(({ index, 2: head }) => {
    const start: Key = head === undefined ? [] : [{ kind: 'literal', text: JSON.stringify(head) }]
    const fix = 'Mend the syntax of that file, or move the key into a script.'
    return {
      what: 'text',
      place: placeAt(file, index),
      reason: 'A key stands in text that is not parsed.',
      fix,
      within: [start],
    }
  })
}

const markupOf = ({ path, code }: Text): string =>
  /\.(vue|svelte)$/.test(path)
    ? code.replace(/<script[^]*?<\/script/g, (script) => ' '.repeat(script.length))
    : ''

/** The keys in files that do not parse, and in components' markup. */
export const escapesInText = ({ planned, broken }: Project): Escape[] => [
  ...planned.flatMap((file) => keysInText(file, markupOf(file))),
  ...broken.flatMap((file) => keysInText(file, file.code)),
]

const isRead = (node: Node): boolean =>
  node.kind === 'member' || (node.kind === 'property' && parentOf(node).kind === 'object-pattern')

/** `words` are those that the project's keys start with. */
export function escapesOf(
  project: Project,
  flow: Flow,
  uses: Uses,
  accesses: Accesses,
  words: Set<string>,
): Escape[] {
  const { planned, definitions } = project
  const keys = new KeyEscapes(flow, uses)
  const others: Escape[][] = [escapesInText(project)]
  const reads: Ref[] = []
  const predicates = new Set(accesses.predicates.map(({ fn }) => fn.node))
  for (const query of uses.byAnchor.values()) keys.fromOptions(query)
  for (const { fn, within } of accesses.predicates) keys.fromPredicate(fn, within)

  const visit = (ref: Ref): void => {
    const { node, file } = ref
    const name = node.kind === 'member' || node.kind === 'property' ? (keyName(node) ?? '') : ''
    const row = asCall(node) && apiCallAt(ref, definitions)?.row
    const isTypedClient =
      node.binding?.identifier === node &&
      node.binding.kind === 'parameter' &&
      typeNameOf(node.binding) === 'QueryClient'
    if (row) keys.fromCall(ref)
    if (row?.role === 'client' || isTypedClient) others.push(escapesOfClient(ref, flow, words))
    if (row?.role === 'hash') {
      const place = placeOf(node, file)
      others.push([
        {
          what: 'key',
          place,
          reason: 'A query is sought by its hash.',
          fix: 'Use find({ queryKey }).',
          within: [[]],
        },
      ])
    }
    if (isRead(node)) {
      const method = api.methods.get(name)
      if (name === 'queryKey' || name === 'queryHash') reads.push(ref)
      if (method && !method.isCommonName && method.role !== 'other') others.push(escapesOfMethod(ref, flow))
    } else if (node.kind === 'property') {
      const callback = api.callbacks.get(name)
      const isFollowed = (): boolean =>
        new Evaluator(definitions, true)
          .follow(refTo(node.children[1] ?? node, file))
          .every((it) => predicates.has(it.node))
      if (callback && !(callback.of === 'filter' && isFollowed())) keys.fromOption(ref, callback)
      if (name === 'queryKey' && !uses.followed.has(node) && !uses.byKey.has(node)) keys.fromStray(ref)
    }
  }
  for (const file of planned) for (const node of descendantsOf(file.outline.program)) visit(refTo(node, file))
  for (const read of reads) keys.fromRead(read)

  const installed = queryingDependenciesOf(planned).filter((it) => it.words())
  others.push(installed.map((it) => escapeInto(it, startOfFile(it.manifest), words)))
  const all = [...keys.all, ...others.flat()].filter(({ within, query }) => query ?? within.length > 0)
  return distinctBy(all, ({ place, reason, within, query, test }) =>
    JSON.stringify([place, reason, query?.place, query ? [] : within.map(idOfKey), test && idOfKey(test)]),
  )
}
