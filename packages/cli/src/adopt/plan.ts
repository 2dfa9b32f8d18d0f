// What `adopt` does with each query of a project.
import type { ResolvedOptions } from '@query-autokey/core'
import {
  type Declared,
  type Obstacle,
  type Project,
  KeyReader,
  isUnknown,
  keyOfsIn,
} from '@query-autokey/project'
import type { KeyModel } from './uses'
import { type Place, showPlace } from '../findings'
import type { Job } from '../job'
import { type Family, familiesOf, narrowerFamiliesOf } from './families'
import { type Context, type Move, moveFamily } from './move'
import { Stop } from './obstacles'
import { Register } from './register'
import { type Trial, tryQuery } from './trial'

export interface Left extends Place, Obstacle {
  /** Where the obstacle is, if not in the query itself. */
  cause?: Place
}

export interface Adoption {
  moves: Move[]
  left: Left[]
}

function planFamily(family: Family, tried: Map<Declared, Trial | Obstacle>, context: Context): Move | Left[] {
  const results = family.queries.map((query) => [query, tried.get(query) as Trial | Obstacle] as const)
  const trials = new Map(results.filter((result): result is [Declared, Trial] => 'branches' in result[1]))
  const cause = family.queries.find((query) => !trials.has(query))?.place
  if (cause) {
    const reason = `Its key is tied to that of the query at ${showPlace(cause)}, which stays.`
    const tied = { reason, fix: 'Let that one move.', cause }
    return results.map(([{ place }, result]) => ({ ...place, ...('branches' in result ? tied : result) }))
  }
  try {
    return moveFamily(family, trials, context)
  } catch (error) {
    if (!(error instanceof Stop)) throw error
    return family.queries.map(({ place }) => ({
      ...place,
      ...error.obstacle,
      ...(error.place !== place && { cause: error.place }),
    }))
  }
}

export function planAdoption(project: Project<Job>, model: KeyModel, options: ResolvedOptions): Adoption {
  const { definitions, job } = project
  const { cache } = model
  // Those that are spread into a longer key are among the uses.
  const keyOfs = project.planned
    .flatMap(keyOfsIn)
    .filter(({ call }) => call.parent?.kind !== 'spread')
    .flatMap((keyOf) => new KeyReader(definitions).ofKey(keyOf))
  const context: Context = {
    project,
    definitions,
    options,
    register: new Register(model, cache, keyOfs),
    hasUnknownEntries: cache.entries.some(
      ({ keys, maker }) => maker !== 'dependency' && keys.some(isUnknown),
    ),
    allowsUnfollowed: job.request.allow.includes('unfollowed-key'),
  }
  const adoption: Adoption = { moves: [], left: [] }
  for (const family of familiesOf(model)) {
    const tried = new Map(family.queries.map((query) => [query, tryQuery(query, options, project)]))
    const whole = planFamily(family, tried, context)
    const parts = Array.isArray(whole) ? narrowerFamiliesOf(family) : []
    for (const result of parts.length > 1 ? parts.map((part) => planFamily(part, tried, context)) : [whole]) {
      if (Array.isArray(result)) adoption.left.push(...result)
      else adoption.moves.push(result)
    }
  }
  for (const { role, place, hasFunction, forms } of model.uses) {
    if (role !== 'query' || hasFunction || forms.some(isUnknown)) continue
    adoption.left.push({
      ...place,
      reason: 'It has no queryFn beside its key.',
      fix: 'Give it one, or keep its key.',
    })
  }
  return adoption
}
