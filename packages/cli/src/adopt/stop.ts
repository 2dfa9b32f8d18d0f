import type { Obstacle, Place } from '@query-autokey/project'

/** What keeps a query where it is, and where that stands. It is thrown, and needs no stack. */
export class Stop implements Obstacle {
  constructor(
    readonly place: Place,
    readonly reason: string,
    readonly fix: string,
  ) {}
}

export function stop(place: Place, reason: string, fix: string): never {
  throw new Stop(place, reason, fix)
}

export function orStop<T>(work: () => T): T | Stop {
  try {
    return work()
  } catch (error) {
    if (error instanceof Stop) return error
    throw error
  }
}
