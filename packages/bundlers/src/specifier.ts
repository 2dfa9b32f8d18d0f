import path from 'node:path'

/** No relative path leads to another drive. */
export function specifierBetween(file: string, target: string, system = path): string {
  const route = system.relative(system.dirname(file), target)
  return (system.isAbsolute(route) ? '' : './') + route.replaceAll(system.sep, '/')
}
