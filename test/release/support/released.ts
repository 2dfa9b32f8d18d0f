import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Keys } from './moves'

export const readReleased = (path: string): string =>
  readFileSync(join(__dirname, '../format-1', path), 'utf8')

export const release = JSON.parse(readReleased('release.json'))
export const releasedKeys: Keys = JSON.parse(readReleased('keys.json'))

/** The pins of one fixture, one file of ra-core, `cache` or `ejected`. */
export const releasedKeysOf = (name: string): Keys =>
  Object.fromEntries(Object.entries(releasedKeys).filter(([pin]) => pin.startsWith(`${name} `)))
