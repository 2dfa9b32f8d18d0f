// Asks the plugin which key a query would get, and compares that with the key that it has.
import {
  type Capture,
  type Code,
  type KeyParts,
  type Node,
  type Path,
  type Query,
  type Reading,
  type ResolvedOptions,
  type Term,
  capturesIn,
  isCredential,
  lastNameOf,
  parentOf,
  pathOf,
  queriesOf,
  readSite,
  resolveFunction,
  showPath,
  term,
} from '@query-autokey/core'
import {
  type Declared,
  type Key,
  KeyReader,
  type Project,
  type Shape,
  type Variable,
  descendantsOf,
  distinctBy,
  holderOf,
  idOf,
  keyedBy,
  placeOf,
  siteOf,
  tailOf,
  variablesOf,
} from '@query-autokey/project'
import { Comparison, isKeptOut, isWhole } from './comparison'
import type { Effects } from './effects'
import { standingObstacle } from './obstacles'
import { findReadOnce, openedForms } from './reactivity'
import { stop } from './stop'

/** One function that a query may run, and its generated key: `[...name, ...args, ...tail]`. */
export interface Branch {
  query: Query
  parts: KeyParts
  /** With the namespace before it, and a client's marker after. */
  name: Shape[]
  args: Shape[]
  tail: Shape[]
  /** The identity of the function that names the key. */
  callee: string
}

export const keyOfBranch = ({ name, args, tail }: Branch): Key => [...name, ...args, ...tail]

export interface Trial {
  declared: Declared
  options: ResolvedOptions
  /** The values of the written key, as the function sees them. */
  forms: Key[]
  branches: Branch[]
  /** The expressions to wrap in `unkeyed`: the clients, credentials and whole objects that the written key kept out. */
  hidden: Node[]
  /** What the written key holds and the generated one would not, with the position of its element. */
  extras: { shape: Variable; index: number }[]
}

export interface TrialSetting {
  project: Project
  effects: Effects
  movesAll: boolean
  /** Takes each value that a function reads whole, and of which its key holds a part. */
  noteAbridged: (path: Path, query: Declared) => void
}

/** After these warnings, a generated key would be worse than the written one. Any other must not be new. */
const HARMS = ['unstable-value', 'secret-in-key', 'server-or-browser']
const TESTS = /^([!=]==?|[<>]=?|!|typeof|in|instanceof)$/

const withInputs = (capture: Capture): Capture[] => [capture, ...capture.inputs.flatMap(withInputs)]

/** A listed client stands as its name, and what its hook was given. */
const withoutClients = (terms: Term[]): Term[] =>
  terms.flatMap((it) => {
    const parts = withoutClients(it.parts)
    if (!it.capture?.client) return parts.length > 0 ? { ...it, parts } : it
    const name = it.capture.client.name === undefined ? [] : [term('string', it.capture.client.name)]
    return parts.length > 0 ? term('array', '', [...name, ...parts]) : name
  })

const termsOf = (branches: Branch[]): Term[] =>
  withoutClients(
    branches.flatMap(({ parts }) => [
      ...parts.front,
      ...(parts.client ? [parts.client] : []),
      ...tailOf(parts),
    ]),
  )
const capturesOf = (branches: Branch[]): Capture[] => capturesIn(termsOf(branches))

/** In `page > 1`, the key does not hold `page`. */
const valuesIn = (terms: Term[]): Capture[] =>
  terms.flatMap(({ kind, text, parts, capture }) =>
    capture
      ? [capture].filter(isWhole)
      : TESTS.test(text)
        ? []
        : valuesIn(kind === 'conditional' ? parts.slice(1) : parts),
  )

const readWithoutKey = (declared: Declared, options: ResolvedOptions): Reading =>
  readSite({ ...siteOf(declared), key: undefined, spreads: [] }, [], { ...declared.file.plan.file, options })

function branchesOf(reading: Reading, { file }: Declared, { definitions }: Project): Branch[] {
  const shapesOf = (terms: Term[]): Shape[] => new KeyReader(definitions).ofTerms(withoutClients(terms), file)
  const made = (shape: Shape): Shape => (shape.kind === 'literal' ? { ...shape, isMade: true } : shape)
  const { namespace } = file.plan.file.options
  return (reading.outcome === 'generated' ? queriesOf(reading.choice) : []).map((query) => {
    const { parts, origin } = keyedBy(query, file)
    const start = [
      ...(namespace ? [term('string', namespace)] : []),
      ...parts.front.slice(0, 1),
      ...(parts.client ? [parts.client] : []),
    ]
    const name = shapesOf(start).map(made)
    const tail = tailOf(parts).flatMap((it) =>
      it.kind === 'string' ? shapesOf([it]).map(made) : shapesOf([it]),
    )
    const isDefined = origin?.kind === 'shared' || origin?.kind === 'private'
    const callee = isDefined ? definitions.ofOrigin(file, origin).identity : name.map(idOf).join()
    return { query, parts, name, args: shapesOf(parts.front.slice(1)), tail, callee }
  })
}

/** Where the function hands a path on as it is, so that `unkeyed` around it changes no type. */
function passagesOf({ path }: Capture, fn: Node): Node[] | undefined {
  const mentions = descendantsOf(fn).filter((node) => {
    const found = pathOf(node)
    return found && found.root.binding === path.root.binding && showPath(found) === showPath(path)
  })
  const passed = mentions.filter((node) => {
    const { kind, children } = parentOf(node)
    return ['template', 'property', 'call', 'new'].includes(kind) && children[0] !== node
  })
  const isTest = (node: Node): boolean => ['if', 'unary'].includes(parentOf(node).kind)
  return passed.length > 0 && mentions.every((node) => passed.includes(node) || isTest(node))
    ? passed
    : undefined
}

function stopAtNewcomer({ path }: Capture, { place }: Declared): never {
  const name = `\`${showPath(path)}\``
  stop(
    place,
    `Its function reads ${name}, which the written key does not hold as it is.`,
    `If ${name} changes the data, put it in the key. If not, wrap it in unkeyed() in the function.`,
  )
}

/** Throws a `Stop` if the query cannot have a generated key that stands for the same values. */
export function tryQuery(declared: Declared, options: ResolvedOptions, setting: TrialSetting): Trial {
  const { project } = setting
  const { file, place } = declared
  const obstacle = standingObstacle(declared, project, setting.effects)
  if (obstacle) stop(place, obstacle.reason, obstacle.fix)

  let reading = readWithoutKey(declared, options)
  let branches = branchesOf(reading, declared, project)
  const first = capturesOf(branches)
  const forms = openedForms(declared, first, project.definitions)
  const comparison = new Comparison(declared, forms, project)
  const keptOut = first
    .filter(
      (it) =>
        isWhole(it) &&
        (isKeptOut(it) || comparison.isStoodFor(it)) &&
        !comparison.isHeld(comparison.valueOf(it)),
    )
    .filter(({ path }) => path.root.binding?.isLocal || isCredential(lastNameOf(path)))
  for (const capture of keptOut) if (!isKeptOut(capture)) setting.noteAbridged(capture.path, declared)
  const hidden = keptOut.flatMap((capture) => {
    // `ignore` stands in for `unkeyed`, but hides a whole variable.
    const isEntangled = first.some(
      ({ path }) =>
        path.root.binding === capture.path.root.binding &&
        !keptOut.some((it) => showPath(it.path) === showPath(path)),
    )
    const passages = setting.movesAll && !isEntangled && passagesOf(capture, resolveFunction(declared.fn))
    return passages || stopAtNewcomer(capture, declared)
  })
  if (keptOut.length > 0) {
    reading = readWithoutKey(declared, {
      ...options,
      ignore: [...options.ignore, ...keptOut.map(({ path }) => path.root.text)],
    })
    branches = branchesOf(reading, declared, project)
  }

  const isReported = (code: string, node: Node | undefined): boolean =>
    options.diagnostics[code as Code] === 'off' ||
    file.plan.diagnostics.some((it) => it.code === code && it.node === node)
  const problem = reading.problems.find(
    ({ level, code, node }) => level === 'error' || HARMS.includes(code) || !isReported(code, node),
  )
  if (problem)
    stop(
      problem.node ? placeOf(problem.node, file) : place,
      `${problem.reason} (${problem.code})`,
      problem.fix,
    )
  if (branches.length === 0) stop(place, 'The plugin gives it no key.', 'Keep its key.')

  const terms = termsOf(branches)
  const [newcomer] = terms.flatMap((it) => comparison.newcomersIn(it))
  if (newcomer) stopAtNewcomer(withInputs(newcomer).findLast(comparison.isNew) ?? newcomer, declared)
  const readOnce = findReadOnce(declared, capturesIn(terms))
  if (readOnce)
    stop(
      place,
      `Its key reads \`${showPath(readOnce)}\` only once, and a generated key would follow it.`,
      'If the query should follow it, make the key a computed, or build the options in a function.',
    )

  const isRead = holderOf([...valuesIn(terms).map(comparison.valueOf), ...branches.flatMap(keyOfBranch)])
  const written = forms.flatMap((form) =>
    form.flatMap((element, index) => variablesOf([element]).map((shape) => ({ shape, index }))),
  )
  const chosen =
    forms.length > 1 ? variablesOf(comparison.tests()).map((shape) => ({ shape, index: Infinity })) : []
  const extras = distinctBy([...written, ...chosen], ({ shape }) => shape.id).filter(
    ({ shape }) => !isRead(shape),
  )
  return { declared, options, forms, branches, hidden: [...new Set(hidden)], extras }
}
