// Reads a key once for each way in which it can arrive. `refresh(client, key)` is as many filters as it has callers.
import { type Node, child, makeNode, parentOf } from '@query-autokey/core'
import { asAssignment, asCall, asProperty } from '../nodes'
import type { Flow } from './flow'
import { KeyReader } from './reader'
import { type Assumed, type Found, type Ref, beside } from './refs'
import { type Shape, hasSpread } from './shapes'

const MAX_RELAYS = 8
const MAX_CALLS = 20_000
const VARIABLES_PLACES: Partial<Record<string, number>> = {
  mutationFn: 0,
  onMutate: 0,
  onSuccess: 1,
  onError: 1,
  onSettled: 2,
}
const UNKNOWN = makeNode('unknown')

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
  reader: KeyReader
  /** Other keys were read along the same trail. */
  isOneOfMany: boolean
}

interface Caller {
  call: Ref
  args: Ref[]
}

interface Callers {
  known: Caller[]
  /** No code out of sight calls the function. */
  areAll: boolean
}

export class Expander {
  private readonly known = new Map<Node, Callers>()

  constructor(private readonly flow: Flow) {}

  /** `find` gives the key, and whatever else it wants to keep about that reading. */
  read<T extends { ends: Found[] }>(find: (reader: KeyReader) => T[]): (Reading & T)[] {
    const calls = { left: MAX_CALLS }
    const visit = (assumed: Assumed, caller: Ref | undefined): (Reading & T)[] => {
      const reader = new KeyReader(this.flow.definitions, assumed)
      const { trail } = reader.deep
      const results = find(reader)
      const whole = new Set(trail.passed)
      const readings = results.map((result) => {
        const ends = result.ends.filter((end) => !end.isGenerated && end.handed?.path.length !== 0)
        const forms = reader.formsOf(ends).map((form) => this.withKnownHead(form, assumed))
        return {
          ...result,
          forms,
          whole,
          passed: trail.passed,
          tests: trail.tests,
          caller,
          reader,
          isOneOfMany: results.length > 1,
        }
      })
      const { open } = trail
      const isOpen = open && readings.some(({ forms }) => forms.some(hasSpread))
      const callers = isOpen ? this.callersOf(open, assumed, calls) : undefined
      if (!open || !callers) return readings
      const each = callers.known.flatMap(({ call, args }) =>
        visit(new Map(assumed).set(open.node, args), call),
      )
      return callers.areAll ? each : [...each, ...readings]
    }
    return visit(new Map(), undefined)
  }

  private callersOf(fn: Ref, assumed: Assumed, calls: { left: number }): Callers | undefined {
    if (assumed.size >= MAX_RELAYS || calls.left <= 0) return undefined
    if (!this.known.has(fn.node)) this.known.set(fn.node, this.findCallers(fn))
    const callers = this.known.get(fn.node)
    calls.left -= callers?.known.length ?? 0
    return callers
  }

  /** What `mutate` is given comes to a mutation's callbacks. */
  private findMutators(fn: Ref): Callers | undefined {
    const property = parentOf(fn.node)
    const at = VARIABLES_PLACES[asProperty(property)?.name ?? '']
    const hook = parentOf(parentOf(property))
    if (at === undefined || !/^(use|create|inject)Mutation$/.test(asCall(hook)?.name ?? '')) return undefined
    const ends = ['mutate', 'mutateAsync'].flatMap((name) => this.flow.from(beside(fn, hook), [name]))
    const known = ends.flatMap(({ how, at: callee, user }) => {
      const given = how === 'called' ? asCall(user)?.args[0] : undefined
      const args = Array.from({ length: 5 }, (_, index) =>
        index === at && given ? beside(callee, given) : beside(fn, UNKNOWN),
      )
      return given ? { call: beside(callee, user), args } : []
    })
    return { known, areAll: known.length > 0 && known.length === ends.length }
  }

  private findCallers(fn: Ref): Callers {
    const mutators = this.findMutators(fn)
    if (mutators) return mutators
    // Nothing calls `Button.displayName`.
    const ends = this.flow
      .from(fn, [])
      .filter(({ how, user }) => how !== 'read' || /^(call|apply|bind)$/.test(child(user, 1).text))
    const calls = ends.filter(({ how }) => how === 'called')
    // A component that nothing renders is dead. Any other function may be there for code outside the project.
    const isComponent = /^[A-Z]/.test(asAssignment(parentOf(fn.node))?.target.text ?? '')
    const known = calls.map(({ at, user }) => ({
      call: beside(at, user),
      args: (asCall(user)?.args ?? [child(user, 1)]).map((argument) => beside(at, argument)),
    }))
    return { known, areAll: calls.length === ends.length && (calls.length > 0 || isComponent) }
  }

  /** A variable at the start would match every key, so it is worth asking the callers what it can be. */
  private withKnownHead(form: Shape[], assumed: Assumed): Shape[] {
    const [head, ...rest] = form
    if (head?.kind !== 'variable' || !head.ref || head.among || head.start) return form
    const among = this.literalsAt(head.ref, assumed, { left: MAX_CALLS })
    return among?.length ? [{ ...head, among }, ...rest] : form
  }

  private literalsAt(ref: Ref, assumed: Assumed, calls: { left: number }): string[] | undefined {
    const { deep } = new KeyReader(this.flow.definitions, assumed)
    const found = deep.follow(ref)
    if (found.every(({ node, isLost }) => !isLost && node.kind === 'string'))
      return found.map(({ node }) => JSON.stringify(node.text))
    const { open } = deep.trail
    const callers = open && this.callersOf(open, assumed, calls)
    const all =
      open && callers?.areAll
        ? callers.known.map(({ args }) => this.literalsAt(ref, new Map(assumed).set(open.node, args), calls))
        : undefined
    return all?.every((literals) => literals !== undefined) ? all.flat() : undefined
  }
}
