import { createRequire } from 'node:module'
import { join } from 'node:path'
import { realPathOf } from './sources'

/** The version of the tool that is reading its config. The running program is the best guide in a monorepo. */
export function versionOf(tool: string): string | undefined {
  const places = [realPathOf(process.argv[1] ?? ''), join(process.cwd(), 'package.json'), import.meta.url]
  for (const place of places) {
    try {
      return (createRequire(place)(`${tool}/package.json`) as { version: string }).version
    } catch {
      // It is not installed there.
    }
  }
  return undefined
}

/** A version that cannot be found counts as the newest, and a canary as its release. */
export function isBefore(version: string | undefined, major: number, minor = 0): boolean {
  const [ownMajor = Infinity, ownMinor = 0] = version?.split('.').map(Number) ?? []
  return ownMajor < major || (ownMajor === major && ownMinor < minor)
}
