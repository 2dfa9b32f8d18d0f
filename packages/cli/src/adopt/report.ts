// The queries that `adopt` left, by cause.
import { groupBy, showPlace } from '@query-autokey/project'
import { count } from '../output/terminal'
import type { Left } from './plan'

const MOST_SHOWN = 5

/** The largest group comes first. `--json` has every place. */
export function leftLines(left: Left[]): string[] {
  const groups = [
    ...groupBy(
      left,
      ({ reason, fix, cause }) => `${reason} ${fix} ${cause ? showPlace(cause) : ''}`,
    ).values(),
  ]
  return groups
    .sort((a, b) => b.length - a.length)
    .flatMap((group) => {
      const [first] = group
      const { reason, fix, cause } = first
      if (!cause && group.length === 1)
        return [`${showPlace(first)}: left: ${reason}`, `  To move it: ${fix}`, '']
      const isOne = group.length === 1
      const queries = count(group.length, 'query', 'queries')
      const shown = cause ? group.slice(0, MOST_SHOWN) : group
      return [
        cause
          ? `${showPlace(cause)}: ${queries} ${isOne ? 'waits' : 'wait'} on this line. ${reason}`
          : `${queries} are left for one reason. ${reason}`,
        ...shown.map((query) => `  ${showPlace(query)}`),
        ...(shown.length < group.length ? [`  and ${group.length - shown.length} more`] : []),
        `  To move ${isOne ? 'it' : 'them'}: ${fix}`,
        '',
      ]
    })
}
