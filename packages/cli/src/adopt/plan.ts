// What `adopt` does with each query of a project: delete its key, put it under a prefix, or leave it.
import { type Path, showPath } from '@query-autokey/core'
import {
  type CacheModel,
  type Declared,
  type Obstacle,
  type Place,
  type Project,
  isUnknown,
  placeOf,
  showPlace,
} from '@query-autokey/project'
import { type Finding, warningAt } from '../findings'
import { Namer } from './callee'
import { Effects } from './effects'
import { ImportGraph } from './import-graph'
import { Attempt, type Context, type Move } from './move'
import { type Additions, additionsFor, withAdditions } from './options'
import { otherCallersIn } from './other-callers'
import { Register } from './register'
import { Stop, orStop } from './stop'
import { Ties, type Twins, familiesOf } from './ties'
import { type Trial, tryQuery } from './trial'
import { expectAlike } from './twins'

export interface Left extends Place, Obstacle {
  /** Where the obstacle is, if not in the query itself. */
  cause?: Place
}

export interface Adoption {
  moves: Move[]
  left: Left[]
  additions: Additions
  warnings: Finding[]
}

export interface Choices {
  movesAll: boolean
  passesUnfollowed: boolean
}

const leftBy = ({ place: cause, reason, fix }: Stop, { place }: Declared): Left => ({
  ...place,
  reason,
  fix,
  ...(showPlace(cause) !== showPlace(place) && { cause }),
})

const abridgedWarning = (path: Path, { file }: Declared, isMoved: boolean): Finding =>
  warningAt('kept-out', placeOf(path.root, file), {
    reason: `The written key holds only a part of \`${showPath(path)}\`, so ${isMoved ? 'the rest stays out of the new one, by unkeyed()' : 'it stays'}.`,
    fix: isMoved
      ? 'If the rest changes the data, delete the unkeyed() around it.'
      : 'If the rest changes the data, put all of it in the key. If not, pass the function only that part.',
  })

export function planAdoption(project: Project, model: CacheModel, choices: Choices): Adoption {
  const queries = model.declared.filter(({ maker, isWrapper }) => maker === 'own' && !isWrapper)
  const additions = additionsFor(project, queries)
  const graph = new ImportGraph(project)
  const ties = new Ties(model, queries, graph)
  const effects = new Effects(project.definitions)
  const abridged: [Path, Declared][] = []
  const setting = {
    project,
    effects,
    ...choices,
    noteAbridged: (...it: [Path, Declared]) => void abridged.push(it),
  }
  const tried = new Map(
    queries.map((query) => [
      query,
      orStop(() => tryQuery(query, withAdditions(query.file, additions), setting)),
    ]),
  )
  const context: Context = {
    ...setting,
    namer: new Namer(project, graph),
    register: new Register(model, ties),
    hasOtherCaller: otherCallersIn(
      model,
      ties,
      [...tried.values()].filter((it): it is Trial => !(it instanceof Stop)),
    ),
    trialsOf: (twins) => twins.queries.map((query) => tried.get(query) as Trial),
  }

  for (const twins of ties.all) {
    const stuck = twins.queries.find((query) => tried.get(query) instanceof Stop)
    if (stuck)
      twins.stop ??= new Stop(stuck.place, 'This query stays, and may share its entry.', 'Let this one move.')
    twins.stop ??= orStop(() => expectAlike(context.trialsOf(twins))) ?? undefined
  }

  // Deleting comes first for all families, so that no prefix takes the name that a `keyOf` needs.
  const moves: Move[] = []
  const rest: Twins[] = []
  const families = familiesOf(ties.all).sort(
    (a, b) => Number(b.some((it) => it.reaches.size > 0)) - Number(a.some((it) => it.reaches.size > 0)),
  )
  for (const family of families) {
    const move = family.some(({ stop }) => stop)
      ? undefined
      : orStop(() => new Attempt(family, context).delete())
    if (move && !(move instanceof Stop)) moves.push(move)
    else for (const twins of family) rest.push(twins)
  }
  const left: Left[] = []
  for (const twins of rest) {
    const move = twins.stop ?? orStop(() => new Attempt([twins], context).putUnder(twins))
    if (!(move instanceof Stop)) moves.push(move)
    else
      for (const query of twins.queries) {
        const own = tried.get(query)
        left.push(leftBy(own instanceof Stop ? own : move, query))
      }
  }
  for (const { kind, place, keys, use, maker } of model.entries)
    if (kind === 'reader' && maker === 'own' && !use?.source && !keys.some(isUnknown))
      left.push({
        ...place,
        reason: 'It has no queryFn beside its key.',
        fix: 'Give it one, or keep its key.',
      })

  const moved = new Set(moves.flatMap(({ queries }) => queries.map(({ trial }) => trial.declared)))
  const warnings = abridged.map(([path, query]) => abridgedWarning(path, query, moved.has(query)))
  const files = [...new Set([...moved].map(({ file }) => file))]
  const isUsed = (name: string): boolean => files.some(({ code }) => code.includes(name))
  return {
    moves,
    left,
    warnings,
    additions: {
      clients: additions.clients.filter(isUsed),
      lookThrough: additions.lookThrough.filter(isUsed),
    },
  }
}
