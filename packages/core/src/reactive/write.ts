// The code that ties a key and its function to their inputs. `runtime/src/reactive/options.ts` shows the whole form.
import type { Node } from '../outline/node'
import { type Path, isAccessorStep, pathKey, showPath } from '../outline/paths'
import { isShadowed } from '../outline/reach'
import type { Edits } from '../plan/edits'
import type { SourceFile } from '../source-file'
import { type Capture, type Term, term } from '../term'
import { ACCESSOR, MAYBE_ACCESSOR, isAccountedFor } from './accessors'
import type { Tracking } from './read'
import { isLive, isReadBefore, variableMadeFrom } from './state'

interface Writer {
  file: SourceFile
  edits: Edits
  tracking?: Tracking | undefined
}

const ORIGINAL = term('original')
const thunk = (body: Term): Term => term('thunk', '', [body])
const pinName = (edits: Edits): string => edits.parameter('$pin')

const pinned = (slot: number, read: Term, edits: Edits): Term =>
  term('call', '', [term('generated', pinName(edits)), term('number', String(slot)), thunk(read)])

/** `user?.id`, `user()?.id` or `$toValue(user)?.id`. */
export function writeSteps(start: Term, steps: string[], { edits, file }: Writer): Term {
  return steps.reduce((object, step, index) => {
    if (!file.framework || !isAccessorStep(step)) return term('optional', step, [object])
    // The hosts do not agree on how to print a call of `this?.id`.
    if (step === ACCESSOR)
      return object.kind === 'optional' ? edits.call('$toValue', object) : term('call', '', [object])
    if (step !== MAYBE_ACCESSOR) return edits.call(`$${step.slice(1, -1)}`, object)
    const owner = object.kind === 'optional' && index === steps.length - 1 ? object.parts : []
    const path = start.node && { root: start.node, steps: steps.slice(0, index + 1) }
    return edits.call(
      path && isAccountedFor(path, file.framework) ? '$quietSignal' : '$signal',
      object,
      term('string', object.kind === 'optional' ? object.text : ''),
      ...owner,
    )
  }, start)
}

/** Reads a path through its pin, or as it was when a service was made from it. */
export function writeTracked(code: Term, path: Path, anchor: Node, { tracking, edits, file }: Writer): Term {
  if (!tracking) return code
  const slot = tracking.pins.findIndex(({ key }) => key === pathKey(path))
  const made = isReadBefore(path.root, anchor) ? variableMadeFrom(path.root) : undefined
  const canChange = path.steps.length > 0 || isLive(path, tracking.framework, file)
  if (made && canChange && !isShadowed(made, anchor)) {
    const name = term('string', showPath(path))
    return edits.call('$once', { ...term('variable', made.text), node: made }, name, thunk(code))
  }
  return slot < 0 ? code : pinned(slot, code, edits)
}

/** Opens the refs and signals in a value that reaches the key, and shows the guard which values are services. */
export function writeOpened(code: Term, capture: Capture, { file, edits, tracking }: Writer): Term {
  const { use, method, opensStore } = capture
  const { framework } = file
  if (!framework || use === 'truth' || use === 'falsy') return code
  const named = method && use !== 'value' ? [term('string', method)] : []
  if (!framework.opensValues && !(tracking && named.length > 0)) return code
  const opened = edits.call('$plain', edits.helper(framework.runtime), code, ...named)
  return opensStore ? edits.call('$store', opened, ...named) : opened
}

/** `{ ...store }` and `stores[name]` reach a key by no path of their own. */
export function writeOpenedPart(code: Term, { file: { framework }, edits }: Writer): Term {
  return framework?.hasStores ? edits.call('$plain', edits.helper(framework.runtime), code) : code
}

/** `...$shared($svelte, () => page?.url?.searchParams)`, which gives one element or none. */
export function writeShared(
  { path, reader, method, isSecret }: Capture,
  writePath: (path: Path) => Term,
  { file, edits }: Writer,
): Term {
  const fields = reader === '$fromStore' ? path.steps : []
  const read = thunk(writePath({ root: path.root, steps: path.steps.slice(fields.length) }))
  const names = (reader === '$shared' ? [method] : fields).map((name) => term('string', name))
  const list = edits.call(reader, edits.helper(file.framework?.runtime ?? ''), read, ...names)
  const digested = (): Term => term('call', '', [term('member', 'map', [list]), edits.helper('$secret')])
  return term('spread', '', [isSecret ? digested() : list])
}

export function writeLiveKey(
  key: Term,
  watch: Term | undefined,
  { framework }: Tracking,
  edits: Edits,
): Term {
  const build = term('thunk', pinName(edits), [key])
  return edits.call('$live', edits.helper(framework.runtime), build, ...(watch ? [watch] : []))
}

/** Adds the edits inside the query function, and gives what the options become. */
export function guardOptions(options: Term, { region, pins }: Tracking, edits: Edits): Term {
  for (const [slot, { reads }] of pins.entries()) {
    for (const read of reads) if (read !== region) edits.add('replace', read, pinned(slot, ORIGINAL, edits))
  }
  if (region) edits.add('replace', region, edits.call('$pinned', term('thunk', pinName(edits), [ORIGINAL])))
  return edits.call('$guard', options)
}

/** The helper for spread options, whose key may be a ref. */
export const spreadHelper = (name: '$inherit' | '$repage', { file }: Writer): string =>
  file.framework?.keyFollows ? `${name}Live` : name
