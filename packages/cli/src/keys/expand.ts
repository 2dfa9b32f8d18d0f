// Reads a key once for each way in which it can arrive. `refresh(client, key)` is as many filters as it has callers.
import {
  type Node,
  child,
  findDescendant,
  keyName,
  parentOf,
  calledName,
  selectorOf,
} from '@query-autokey/core'
import type { Project } from '../project/project'
import { sourceText } from '../project/show-key'
import { Callers } from './callers'
import { KeyReader } from './reader'
import type { Assumed, Found, Ref } from './refs'
import { type Shape, hasSpread } from './shapes'

const MAX_RELAYS = 8
const MAX_CALLS = 2000

export interface Reading {
  forms: Shape[][]
  /** Where each form's search ended. */
  ends: Found[]
  /** The `queryKey` properties and arguments that are the whole key, and those that are any part of it. */
  whole: Set<Node>
  passed: Set<Node>
  tests: Ref[]
  /** The outermost call that the key came in by. */
  caller: Ref | undefined
}

export class Expander {
  readonly callers: Callers

  constructor(private readonly project: Project) {
    this.callers = new Callers(project)
  }

  /** `find` gives the key, and whatever else it wants to keep about that reading. */
  read<T extends { ends: Found[] }>(find: (reader: KeyReader) => T[]): (Reading & T)[] {
    const calls = { left: MAX_CALLS }
    const visit = (assumed: Assumed, caller: Ref | undefined): (Reading & T)[] => {
      const reader = new KeyReader(this.project.definitions, assumed)
      const { trail } = reader.deep
      const results = find(reader)
      const whole = new Set(trail.passed)
      const readings = results.map((result) => {
        const ends = result.ends.filter((end) => !end.isGenerated && !isQuerysOwnKey(end))
        const forms = reader.formsOf(ends).map((form) => this.withKnownHead(form, assumed))
        return { ...result, forms, whole, passed: trail.passed, tests: trail.tests, caller }
      })
      const { open } = trail
      const isOpen = open && readings.some(({ forms }) => forms.some(hasSpread))
      const callers = isOpen ? this.callersOf(open, assumed, calls) : undefined
      if (!open || !callers) return readings
      return callers.flatMap(({ call, args }) => visit(new Map(assumed).set(open.node, args), call))
    }
    return visit(new Map(), undefined)
  }

  private callersOf(fn: Ref, assumed: Assumed, calls: { left: number }): ReturnType<Callers['of']> {
    const callers = assumed.size < MAX_RELAYS && calls.left > 0 ? this.callers.of(fn) : undefined
    calls.left -= callers?.length ?? 0
    return callers
  }

  /** A variable at the start would match every key, so it is worth asking the callers what it can be. */
  private withKnownHead(form: Shape[], assumed: Assumed): Shape[] {
    const [head, ...rest] = form
    if (head?.kind !== 'variable' || !head.ref || head.among) return form
    const among = this.literalsAt(head.ref, assumed, { left: MAX_CALLS })
    return among?.length ? [{ ...head, among }, ...rest] : form
  }

  private literalsAt(ref: Ref, assumed: Assumed, calls: { left: number }): string[] | undefined {
    const { deep } = new KeyReader(this.project.definitions, assumed)
    const found = deep.follow(ref)
    if (found.every(({ node, isLost }) => !isLost && node.kind === 'string'))
      return found.map(({ node }) => JSON.stringify(node.text))
    const { open } = deep.trail
    const callers = open && this.callersOf(open, assumed, calls)
    const all =
      open && callers?.map(({ args }) => this.literalsAt(ref, new Map(assumed).set(open.node, args), calls))
    return all?.every((literals) => literals !== undefined) ? all.flat() : undefined
  }
}

/** A key that the cache itself handed out, as to `QueryCache`'s `onError`, fits its query whatever it is. */
function isQuerysOwnKey(end: Found): boolean {
  if (!end.isLost) return false
  const chain = [end]
  for (const { cause } of chain) if (cause) chain.push(cause)
  return chain.some(({ node, file, steps }) => {
    const { binding } = node
    if (binding?.kind !== 'parameter') return false
    const name = [...selectorOf(binding).steps, ...end.steps, ...steps].at(-1)
    if (name === '0') return findDescendant(file.outline.program, isEntriesCall) !== undefined
    for (let outer = binding.scope; name === 'queryKey' && outer.parent; outer = parentOf(outer)) {
      if (outer.kind === 'property' && /^(queryFn|predicate)$/.test(keyName(outer) ?? '')) return true
      if (outer.kind === 'new' && calledName(outer) === 'QueryCache') return true
      const source = child(outer, outer.kind === 'for-each' ? 1 : 0)
      const isLoop = outer.kind === 'call' || outer.kind === 'for-each'
      if (isLoop && /getQueryCache|\.findAll\(/.test(sourceText(source, file))) return true
    }
    return false
  })
}

const isEntriesCall = (node: Node): boolean => /^[gs]etQueriesData$/.test(calledName(node))
