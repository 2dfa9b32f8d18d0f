// The bundler marks where each module starts, so the built files themselves say what is in them.
import { readFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from '../commands.mjs'
import { licenceFilesIn } from './component.mjs'

const FOREIGN_MODULE = /^\/\/#region (.*node_modules\/(?:@[^/\n]+\/)?[^/\n]+)\//gm

/** The helpers that the bundler writes come from no installed package. */
const HELPERS = [
  { name: 'Oxc runtime helpers', licence: 'MIT', authors: 'VoidZero Inc., Boshen, and the authors of Babel' },
  { name: 'Rolldown runtime helpers', licence: 'MIT', authors: 'VoidZero Inc. and contributors' },
]

/** @param {string} dist */
function packageFoldersIn(dist) {
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.[cm]?[jt]s$/.test(name),
  )
  return files
    .flatMap((name) => [...readFileSync(join(dist, name), 'utf8').matchAll(FOREIGN_MODULE)])
    .map(([, path = '']) => join(dirname(dist), path))
}

/** @returns {import('./component.mjs').Component[]} */
export function bundledPackages() {
  /** @type {{ files: string[] }} */
  const { files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const folders = files
    .filter((path) => path.endsWith('/dist'))
    .flatMap((path) => packageFoldersIn(join(root, path)))
  const packages = [...new Set(folders)].map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const authors = author?.name ?? author ?? ''
    return { name: `${name} ${version}`, licence: license, authors, files: licenceFilesIn(folder) }
  })
  return [...packages, ...HELPERS.map((helper) => ({ ...helper, files: {} }))]
}
