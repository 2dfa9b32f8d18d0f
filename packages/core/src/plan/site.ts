import { type Diagnostic, diagnose } from '../diagnostics'
import { candidatesOf } from '../find/flow'
import type { KeySpread, Site } from '../find/sites'
import { argumentsOf, child, contains, findProperty } from '../outline/node'
import { calledName, calleeOf, pathOf } from '../outline/paths'
import { guardOptions, spreadHelper, writeLiveKey } from '../reactive/write'
import type { Reading } from '../read/site'
import { type Term, fieldTerm, term } from '../term'
import { completionOf, namespaceOf, withPrefix, writeChoice, writeCompletion } from './key'
import type { Planner } from './values'
import { writeWatch } from './watch'

const ORIGINAL = term('original')

/** Adds the edits that give one query its key, and returns what that gave cause to warn of. */
export function planSite(reading: Reading, planner: Planner): Diagnostic[] {
  const { edits, file } = planner
  const { site } = reading
  const isMarked = site.escapes && file.options.runtime
  if (reading.outcome === 'completed') {
    const parts = completionOf(reading, planner)
    const tail = writeCompletion(parts, site.anchor, planner)
    if (parts.front.length > 0) edits.add('prepend', reading.key, ...parts.front)
    if (tail.length > 0) edits.add('append', reading.key, ...tail)
    if (isMarked && parts.front.length > 0)
      edits.add('replace', reading.key, edits.call('$generated', ORIGINAL))
  }
  if (reading.outcome !== 'generated') return []

  const { choice, tracking } = reading
  // `under('orders', org)` gives `['orders', org, ...key]`.
  const under = site.prefix && argumentsOf(site.prefix).length > 0 ? [term('arguments')] : []
  const plain = withPrefix(
    [...under, ...namespaceOf(planner)],
    writeChoice(choice, site, { ...planner, tracking }),
  )
  const built = tracking
    ? writeLiveKey(plain, writeWatch(tracking, site.anchor, planner), tracking, edits)
    : plain
  const key = isMarked ? edits.call('$generated', built) : built
  if (!file.options.runtime) return placeBareKey(key, site, planner)
  const inherit = ({ isLast }: KeySpread): Term =>
    edits.call(spreadHelper('$inherit', planner), ORIGINAL, ...(isLast ? [term('keyword', 'true')] : []))
  if (site.isWrapped) {
    const options = term('object', '', [
      fieldTerm('queryKey', key),
      ...site.spreads.map((spread) => term('spread', '', [inherit(spread)])),
    ])
    edits.add('replace', site.anchor, tracking ? guardOptions(options, tracking, edits) : options)
    return []
  }
  if (site.key) edits.add('replace', site.key, key)
  else edits.add('prepend', site.anchor, fieldTerm('queryKey', key))
  for (const spread of site.spreads) edits.add('replace', spread.value, inherit(spread))
  if (tracking) edits.add('replace', site.anchor, guardOptions(ORIGINAL, tracking, edits))
  return []
}

/** Without the runtime, only the source can tell whether a spread's key is a generated one. */
function placeBareKey(key: Term, site: Site, { edits }: Planner): Diagnostic[] {
  const field = fieldTerm('queryKey', key)
  const earlier = site.spreads.filter(({ isLast }) => !isLast)
  const overridden = earlier.findLast(bringsGeneratedKey)
  if (site.prefix) edits.add('replace', site.prefix, key)
  else if (site.isWrapped)
    edits.add('replace', site.anchor, term('object', '', [term('spread', '', [ORIGINAL]), field]))
  else if (overridden)
    edits.add('replace', overridden.value, term('object', '', [term('spread', '', [ORIGINAL]), field]))
  else if (site.key) edits.add('replace', site.key, key)
  else edits.add('prepend', site.anchor, field)

  const isImported = ({ value }: KeySpread): boolean =>
    pathOf(value.kind === 'call' ? calleeOf(value) : value)?.root.binding?.imported !== undefined &&
    !(overridden && contains(overridden.value, value))
  const doubtful = earlier.find(isImported)
  const lack =
    "this function's name if the spread brings a generated key, which `runtime: false` cannot detect"
  return doubtful ? [diagnose('missing-dependency', doubtful.value, lack)] : []
}

function bringsGeneratedKey({ value }: KeySpread): boolean {
  return candidatesOf(value).every(({ node }) => {
    const options = /^(infiniteQ|q)ueryOptions$/.test(calledName(node)) ? child(node, 1) : node
    return options.kind === 'object' && findProperty(options, 'queryFn') && !findProperty(options, 'queryKey')
  })
}
