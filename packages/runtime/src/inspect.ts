// Only development builds refer to this module, so production bundles drop it.
import type { Report } from './compiled'
import { $register, $reportOpaque } from './development'

/** Makes the development reports of one query. Compiled code evaluates it at the query's site, with each key. */
export function $inspect(
  _site: string,
  _labels: string[],
  _stores?: [label: string, read: () => unknown][],
  shared: [name: string, module: string, read: () => unknown][] = [],
): Report {
  $register(...shared)
  return (front, captures) => {
    if (captures) $reportOpaque(front)
  }
}
