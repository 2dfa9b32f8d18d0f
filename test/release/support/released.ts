import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Keys } from './moves'

const RELEASES = ['f67085e', 'e5595b2']

export const RECORDS = join(__dirname, '../format-1')

export const readReleased = (path: string): string => readFileSync(join(RECORDS, path), 'utf8')

function readRelease(name: string) {
  const read = (path) => readReleased(`${name}/${path}`)
  const named = (record) =>
    Object.fromEntries(Object.entries(record).map(([pin, it]) => [`${name}/${pin}`, it]))
  const { samples, raCoreDigest, fixtures, reads } = JSON.parse(read('release.json'))
  return {
    name,
    samples,
    raCoreDigest,
    fixtures: fixtures.map((fixture) => ({ ...fixture, code: read(fixture.path) })),
    reads: named(reads),
    keys: named(JSON.parse(read('keys.json'))),
  }
}

export const releases = RELEASES.map(readRelease)
export const releasedKeys: Keys = Object.assign({}, ...releases.map(({ keys }) => keys))

/** The pins of one fixture, one file of ra-core, or one sample's `cache` or `ejected`, in one release. */
export const releasedKeysOf = (name: string): Keys =>
  Object.fromEntries(Object.entries(releasedKeys).filter(([pin]) => pin.startsWith(`${name} `)))
