import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../support/compile'
import { EXPECTED, write } from './app'

const NAMESPACE = /(NAMESPACE = .*"query-autokey)"/

function installCopy(folder) {
  const installed = join(folder, 'node_modules/query-autokey')
  rmSync(installed, { force: true })
  for (const path of [
    'package.json',
    'react',
    ...['runtime', 'bundlers', 'babel-plugin'].map((name) => `packages/${name}/dist`),
  ])
    cpSync(join(root, path), join(installed, path), { recursive: true })
  return installed
}

/** Gives a build other ids, and leaves its version number and the names of its files. */
function changeIds(dist) {
  for (const name of readdirSync(dist)) {
    const text = readFileSync(join(dist, name), 'utf8')
    if (NAMESPACE.test(text)) writeFileSync(join(dist, name), text.replace(NAMESPACE, '$1 next"'))
  }
}

/**
 * Calls `build`, which gives the app's keys, with the same sources after each change that a host's cache cannot see.
 * `compiler` is the package whose code writes the keys on this host.
 */
export async function expectFreshKeys(folder, build, compiler = 'bundlers') {
  const installed = installCopy(folder)
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const setOptions = (options) => write(folder, { 'package.json': { ...manifest, 'query-autokey': options } })
  const privateKey = async () => (await build()).all[3]
  const anyId = expect.stringMatching(/^[\da-f-]{36}$/)
  expect(await build()).toEqual(EXPECTED)

  changeIds(join(installed, 'packages', compiler, 'dist'))
  const upgraded = await privateKey()
  expect(upgraded).toEqual(['countLetters', 'name', anyId])
  expect(upgraded).not.toEqual(EXPECTED.all[3])

  setOptions({ ignore: ['field'] })
  expect(await privateKey()).toEqual(['countLetters', anyId])

  setOptions({ ignore: ['other'] })
  expect(await privateKey()).toEqual(upgraded)
}
