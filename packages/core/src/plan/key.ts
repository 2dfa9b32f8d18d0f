import type { Node } from '../outline/node'
import type { Origin } from '../read/fetch/origin'
import { idOf } from '../read/id/hash'
import type { Query } from '../read/query'
import type { Choice, Reading } from '../read/site'
import { type Term, captureTerm, capturesIn, fieldTerm, term } from '../term'
import { inDevelopment } from './development'
import { type Planner, ValueWriter } from './values'

/** A key's elements, before any code that guards or encodes them. */
export interface KeyParts {
  /** The name and the arguments. */
  front: Term[]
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

export function isDirect(isPlain: boolean, origin: Origin | undefined, { ambiguousNames }: Planner): boolean {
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
    captures: query.captures.map(captureTerm),
    via: query.via.map((value) => tagOf('via', value)),
    id: query.name === undefined ? undefined : id,
    marker: query.paging && markerOf(query.paging.start, query.pagePlace),
  }
}

/** JSON that the runtime would hand back as it is. */
function isJsonLiteral({ kind, text, parts }: Term): boolean {
  const [first] = parts
  if (kind === 'keyword') return text === 'true' || text === 'false' || text === 'null'
  if (kind === 'unary') return text === '-' && first?.kind === 'number' && first.text !== '0'
  if (kind === 'field' && /^\$*(\$\$|__proto__)$/.test(first?.text ?? '')) return false
  return ['string', 'number', 'array', 'object', 'field'].includes(kind) && parts.every(isJsonLiteral)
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
  { front, captures, via = [], id, marker }: KeyParts,
  anchor: Node,
  planner: Planner,
): Term {
  const { file, edits } = planner
  const writer = new ValueWriter(planner, anchor)
  const isBare =
    !file.options.runtime ||
    [...front, ...captures, ...[...via, marker].flatMap(valueOf)].every(isJsonLiteral)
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
  if (file.isDevelopment && capturesIn(front).length > 0) {
    return edits.call('$key', ...groups.map(array), inDevelopment(edits.helper('$reportOpaque'), anchor))
  }
  while (groups.at(-1)?.length === 0) groups.pop()
  return edits.call('$key', ...groups.map(array))
}

export function writeChoice(choice: Choice, anchor: Node, planner: Planner): Term {
  if ('query' in choice) return writeKey(partsOf(choice.query, planner), anchor, planner)
  const test = new ValueWriter(planner, anchor).writeTest(choice.test)
  return term('conditional', '', [
    test,
    writeChoice(choice.whenTrue, anchor, planner),
    writeChoice(choice.whenFalse, anchor, planner),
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
    front: [text(name ?? id ?? '')],
    captures,

    id: name === undefined ? undefined : id,
    marker: paging && markerOf(paging.start),
  }
}

export function writeCompletion({ captures, id, marker }: KeyParts, anchor: Node, planner: Planner): Term[] {
  const { file, edits } = planner
  const writer = new ValueWriter(planner, anchor)
  const spread = (helper: string, values: Term[]): Term[] =>
    file.options.runtime && values.length > 0
      ? [term('spread', '', [edits.call(helper, array(values))])]
      : values
  const missing = spread('$missing', writer.writeElements(captures))
  const isBare = !file.options.runtime || valueOf(marker).every(isJsonLiteral)
  const end = writeMarker(marker, isBare, writer, planner)
  return [...missing, ...(id ? [text(id)] : []), ...(isBare ? end : spread('$key', end))]
}
