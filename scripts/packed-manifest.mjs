// A git install needs the `prepare` script, and a tarball, which is built already, must not have it: npm asks
// users to approve such a script, and refuses it under `--strict-allow-scripts`. npm packs the manifest that is
// on disk, so the script goes by another name from `prepack` until `postpack`.
import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './commands.mjs'

const NAMES = ['"prepare":', '"prepare:git":']

const [from = '', to = ''] = process.argv.includes('--restore') ? NAMES.reverse() : NAMES
const manifest = join(root, 'package.json')
writeFileSync(`${manifest}.partial`, readFileSync(manifest, 'utf8').replace(from, to))
renameSync(`${manifest}.partial`, manifest)
