import type { Site } from '../find/sites'
import { type Node, argumentsOf } from '../outline/node'
import type { Origin } from '../read/fetch/origin'
import { idOf } from '../read/id/hash'
import type { Query } from '../read/query'
import { hintsAtSecret } from '../read/secrets'
import type { Choice, Reading } from '../read/site'
import { type Term, captureTerm, fieldTerm, term } from '../term'
import { type Inspection, writeInspection } from './development'
import { type Planner, ValueWriter } from './values'

/** A key's elements, before any code that guards or encodes them. */
export interface KeyParts {
  /** The name and the arguments. */
  front: Term[]
  /** After the name of a listed client's method, the marker for its hook's arguments and its identity, if it has any. */
  client?: Term | undefined
  captures: Term[]
  /** `{ $$: 'via', value }` for each helper that was looked through. */
  via?: Term[]
  id: string | undefined
  /** `{ $$: 'infinite', value }` */
  marker: Term | undefined
}

const text = (value: string): Term => term('string', value)
const array = (parts: Term[]): Term => term('array', '', parts)
const isUndefined = (value: Term | undefined): boolean =>
  value?.kind === 'keyword' && value.text === 'undefined'

function isDirect(isPlain: boolean, origin: Origin | undefined, { ambiguousNames }: Planner): boolean {
  return isPlain && origin?.kind === 'shared' && !ambiguousNames.has(origin.name ?? '')
}

const tagOf = (type: string, value: Term | undefined): Term =>
  term('object', '', [
    fieldTerm('$$', text(type)),
    ...(value && !isUndefined(value) ? [fieldTerm('value', value)] : []),
  ])

const markerOf = (start: Term | undefined, pagePlace = ''): Term =>
  tagOf(pagePlace ? `infinite(${pagePlace})` : 'infinite', start)

export function partsOf(query: Query, planner: Planner): KeyParts {
  const id = isDirect(query.isPlain, query.origin, planner) ? undefined : idOf(query.structure, planner.file)
  const front = [text(query.name ?? id ?? ''), ...query.arguments]
  while (isUndefined(front.at(-1))) front.pop()
  return {
    front,
    client: query.client,
    captures: query.captures.map(captureTerm),
    via: query.via.map((value) => tagOf('via', value)),
    id: query.name === undefined ? undefined : id,
    marker: query.paging && markerOf(query.paging.start, query.pagePlace),
  }
}

/** What `keyOf(fn)` gives. */
export function partsOfName(name: string, client: Term | undefined): KeyParts {
  return { front: [text(name)], client, captures: [], id: undefined, marker: undefined }
}

/** JSON that the runtime would hand back as it is. */
function isJsonLiteral({ kind, text, parts }: Term): boolean {
  const [first] = parts
  if (kind === 'keyword') return text === 'true' || text === 'false' || text === 'null'
  if (kind === 'unary') return text === '-' && first?.kind === 'number' && first.text !== '0'
  if (kind === 'string') return !hintsAtSecret(text)
  if (kind === 'field' && /^\$*(\$\$|__proto__)$/.test(first?.text ?? '')) return false
  return ['number', 'array', 'object', 'field'].includes(kind) && parts.every(isJsonLiteral)
}

const valueOf = (marker: Term | undefined): Term[] => marker?.parts[1]?.parts.slice(1) ?? []

function writeMarker(
  marker: Term | undefined,
  isBare: boolean,
  writer: ValueWriter,
  { edits }: Planner,
): Term[] {
  if (!marker) return []
  const values = marker.parts.flatMap((field) => field.parts.slice(1))
  return isBare ? writer.writeElements([marker]) : [edits.call('$tag', ...writer.writeElements(values))]
}

export function writeKey(
  { front: named, client, captures, via = [], id, marker }: KeyParts,
  anchor: Node,
  planner: Planner,
  inspection?: Inspection,
): Term {
  const { file, edits } = planner
  const writer = new ValueWriter(planner, anchor)
  const front = client ? named.toSpliced(1, 0, client) : named
  const report = inspection && writeInspection([...front, ...captures], inspection, anchor, planner)
  const values = [...front.slice(1), ...captures, ...[...via, marker].flatMap(valueOf)]
  const isBare = !file.options.runtime || (!report && values.every(isJsonLiteral))
  const groups = [
    writer.writeElements(front),
    writer.writeElements(captures),
    [
      ...via.flatMap((tag) => writeMarker(tag, isBare, writer, planner)),
      ...(id ? [text(id)] : []),
      ...writeMarker(marker, isBare, writer, planner),
    ],
  ]
  if (isBare) return array(groups.flat())
  if (report) return edits.call('$key', ...groups.map(array), report)
  while (groups.at(-1)?.length === 0) groups.pop()
  return edits.call('$key', ...groups.map(array))
}

export const namespaceOf = ({ file: { options } }: Planner): Term[] =>
  options.namespace ? [text(options.namespace)] : []

export function withPrefix(prefix: Term[], key: Term): Term {
  return prefix.length === 0
    ? key
    : array([...prefix, ...(key.kind === 'array' ? key.parts : [term('spread', '', [key])])])
}

export function writeChoice(choice: Choice, site: Site, planner: Planner): Term {
  const { anchor, prefix } = site
  if ('query' in choice) {
    const { isPlain, origin, storeMethods } = choice.query
    // A prefix may be what keeps two functions of one name apart.
    const isPrefixed = prefix !== undefined && argumentsOf(prefix).length > 0
    const shared = !isPrefixed && isDirect(isPlain, origin, planner) ? origin : undefined
    return writeKey(partsOf(choice.query, planner), anchor, planner, { storeMethods, shared })
  }
  const test = new ValueWriter(planner, anchor).writeTest(choice.test)
  return term('conditional', '', [
    test,
    writeChoice(choice.whenTrue, site, planner),
    writeChoice(choice.whenFalse, site, planner),
  ])
}

/** The parts that go around a written key's elements; `captures` are the missing variables. */
export function completionOf(
  { form, written, facts, paging }: Reading & { outcome: 'completed' },
  planner: Planner,
): KeyParts {
  const captures = written.missing.map(captureTerm)
  if (form === 'named') return { front: [], captures, id: undefined, marker: undefined }
  const name = facts.fetch?.name
  const id = isDirect(written.isPlain, facts.fetch?.origin, planner)
    ? undefined
    : idOf(written.structure, planner.file)
  if (written.isPinned) return { front: [], captures, id: name ?? id, marker: undefined }
  return {
    front: [...namespaceOf(planner), text(name ?? id ?? '')],
    captures,
    id: name === undefined ? undefined : id,
    marker: paging && markerOf(paging.start),
  }
}

export function writeCompletion({ captures, id, marker }: KeyParts, anchor: Node, planner: Planner): Term[] {
  const { file, edits } = planner
  const writer = new ValueWriter(planner, anchor)
  const report = writeInspection(captures, { storeMethods: [], shared: undefined }, anchor, planner)
  const spread = (helper: string, values: Term[], ...rest: Term[]): Term[] =>
    file.options.runtime && values.length > 0
      ? [term('spread', '', [edits.call(helper, array(values), ...rest)])]
      : values
  const missing = spread('$missing', writer.writeElements(captures), ...(report ? [report] : []))
  const isBare = !file.options.runtime || valueOf(marker).every(isJsonLiteral)
  const end = writeMarker(marker, isBare, writer, planner)
  return [...missing, ...(id ? [text(id)] : []), ...(isBare ? end : spread('$key', end))]
}
