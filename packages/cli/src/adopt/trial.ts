// Asks the plugin which key a query would get, and compares that with the key that it has.
import {
  type Capture,
  type KeyParts,
  type Node,
  type Origin,
  type Path,
  type Query,
  type Reading,
  type ResolvedOptions,
  type Term,
  capturesIn,
  isCredential,
  isNamedLikeCode,
  lastNameOf,
  parentOf,
  pathOf,
  queriesOf,
  readSite,
  resolveFunction,
  showPath,
} from '@query-autokey/core'
import {
  type Declared,
  type Definitions,
  type Obstacle,
  type Project,
  type Shape,
  type Variable,
  KeyReader,
  descendantsOf,
  distinctBy,
  holderOf,
  idOfKey,
  keyedBy,
  siteOf,
  tailOf,
  variablesOf,
} from '@query-autokey/project'
import { placeOf } from '../findings'
import { standingObstacle } from './obstacles'

/** One function that a query may run, and its generated key. */
export interface Branch {
  query: Query
  parts: KeyParts
  key: Shape[]
  origin: Origin | undefined
  /** The identity of the function that names the key. */
  callee: string
}

export interface Trial {
  declared: Declared
  branches: Branch[]
  /** The expressions to wrap in `unkeyed`: the clients, credentials and whole objects that the written key kept out. */
  hidden: Node[]
  /** Those of them that are data, of which the key holds a part. */
  abridged: Path[]
  /** What the written key holds and the generated one would not, with the position of its element. */
  extras: { shape: Variable; index: number }[]
}

/** After these warnings, a generated key would be worse than the written one. */
const HARMS = ['unstable-value', 'secret-in-key', 'server-or-browser']

const withInputs = (capture: Capture): Capture[] => [capture, ...capture.inputs.flatMap(withInputs)]
const isWhole = ({ use }: Capture): boolean => use === 'value' || use === 'receiver'
const isKeptOut = ({ path }: Capture): boolean =>
  isNamedLikeCode(lastNameOf(path).replace(/(?<=.)Context$/, '')) || isCredential(lastNameOf(path))
const termsOf = (branches: Branch[]): Term[] =>
  branches.flatMap(({ parts }) => [...parts.front, ...tailOf(parts)])
const capturesOf = (branches: Branch[]): Capture[] => capturesIn(termsOf(branches))

/** It has one value for as long as the program runs. */
const isFixed = (value: Shape): boolean =>
  variablesOf([value]).every(({ kind, inputs }) => kind === 'constant' || inputs?.every(isFixed))

const readWithoutKey = (declared: Declared, options: ResolvedOptions): Reading =>
  readSite({ ...siteOf(declared), key: undefined, spreads: [] }, [], { ...declared.file.plan.file, options })

function branchesOf(reading: Reading, { file }: Declared, definitions: Definitions): Branch[] {
  return (reading.outcome === 'generated' ? queriesOf(reading.choice) : []).map((query) => {
    const { parts, origin } = keyedBy(query, file)
    const [key = []] = new KeyReader(definitions).ofKey({ file, parts })
    const isDefined = origin?.kind === 'shared' || origin?.kind === 'private'
    const callee = isDefined ? definitions.of(file, origin.path).identity : idOfKey(key.slice(0, 1))
    return { query, parts, key, origin, callee }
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

function lacking(capture: Capture): Obstacle {
  const name = `\`${showPath(capture.path)}\``
  return {
    reason: `Its function reads ${name}, which the written key does not hold as it is.`,
    fix: `If ${name} changes the data, put it in the key. If not, wrap it in unkeyed() in the function.`,
  }
}

export function tryQuery(declared: Declared, options: ResolvedOptions, project: Project): Trial | Obstacle {
  const obstacle = standingObstacle(declared, project)
  if (obstacle) return obstacle
  const { definitions } = project
  const { file, forms } = declared
  const valueOf = ({ path }: Capture): Shape => new KeyReader(definitions).ofPath(path, file)
  const tests = declared.tests.map((test) => new KeyReader(definitions).ofValue(test))
  // A query waits under `[]` until it has its variables.
  const holders = forms.filter((form) => form.length > 0).map(holderOf)
  // In `page ? ['rows', page] : ['rows']`, the second form also says what `page` is.
  const isHeld = (value: Shape): boolean =>
    holders.every((holds) => holds(value)) ||
    (holders.some((holds) => holds(value)) && holderOf(tests)(value))

  // The author keyed `task.id` or `task ?? ''`, and the function takes `task`.
  const isStoodFor = (capture: Capture): boolean => {
    const value = valueOf(capture)
    return (
      value.kind === 'variable' &&
      variablesOf(forms.flat()).some(({ id }) => id !== value.id && id.includes(value.id))
    )
  }

  let reading = readWithoutKey(declared, options)
  const keptOut = capturesOf(branchesOf(reading, declared, definitions))
    .filter(
      (capture) =>
        isWhole(capture) && (isKeptOut(capture) || isStoodFor(capture)) && !isHeld(valueOf(capture)),
    )
    .filter(({ path }) => path.root.binding?.isLocal || isCredential(lastNameOf(path)))
  const hidden: Node[] = []
  for (const capture of keptOut) {
    const passages = passagesOf(capture, resolveFunction(declared.fn))
    if (!passages) return lacking(capture)
    hidden.push(...passages)
  }
  // `ignore` stands in for `unkeyed`, but hides a whole variable, so its other paths are checked first.
  const others = capturesOf(branchesOf(reading, declared, definitions)).filter(
    ({ path }) => !keptOut.some((it) => showPath(it.path) === showPath(path)),
  )
  const entangled = keptOut.find(({ path }) =>
    others.some((it) => it.path.root.binding === path.root.binding),
  )
  if (entangled) return lacking(entangled)
  const ignore = [...options.ignore, ...keptOut.map(({ path }) => path.root.text)]
  if (keptOut.length > 0) reading = readWithoutKey(declared, { ...options, ignore })

  const problem = reading.problems.find(({ level, code }) => level === 'error' || HARMS.includes(code))
  if (problem)
    return {
      reason: `${problem.reason} (${problem.code}, line ${placeOf(problem.node, file).line})`,
      fix: problem.fix,
    }
  const branches = branchesOf(reading, declared, definitions)
  if (branches.length === 0) return { reason: 'The plugin gives it no key.', fix: 'Keep its key.' }

  const captures = capturesOf(branches)
  const comesIn = (capture: Capture): boolean => {
    if (capture.use === 'service')
      return capture.inputs.some((input) => !isNamedLikeCode(lastNameOf(input.path)) && comesIn(input))
    const value = valueOf(capture)
    return !isHeld(value) && !isFixed(value) && !(isKeptOut(capture) && !isWhole(capture))
  }
  // With `page + 1` in both keys, `page` does not come in.
  const strangersIn = (term: Term): Capture[] => {
    if (term.capture) return comesIn(term.capture) ? [term.capture] : []
    return new KeyReader(definitions).ofTerms([term], file).every(isHeld)
      ? []
      : term.parts.flatMap(strangersIn)
  }
  const [stranger] = termsOf(branches).flatMap(strangersIn)
  if (stranger) return lacking(withInputs(stranger).findLast(comesIn) ?? stranger)

  const isRead = holderOf(captures.filter(isWhole).map(valueOf))
  const written = forms.flatMap((form) =>
    form.flatMap((element, index) => variablesOf([element]).map((shape) => ({ shape, index }))),
  )
  const chosen = forms.length > 1 ? variablesOf(tests).map((shape) => ({ shape, index: Infinity })) : []
  const extras = distinctBy([...written, ...chosen], ({ shape }) => shape.id).filter(
    ({ shape }) => !isRead(shape),
  )
  const abridged = keptOut.filter((capture) => !isKeptOut(capture)).map(({ path }) => path)
  return { declared, branches, hidden: [...new Set(hidden)], abridged, extras }
}
