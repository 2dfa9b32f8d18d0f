import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/compile'
import {
  KEYS,
  installInto,
  keysThrough,
  makeRepository,
  pathWithoutRust,
  scratchFolder,
  shell,
  succeed,
} from './support'

jest.setTimeout(1_200_000)

const folder = scratchFolder()
const repository = join(folder, 'repository')
let url

beforeAll(() => {
  url = makeRepository(repository)
})

test('a fresh project installs the git URL, and runs a keyless query through both plugins', () => {
  const project = join(folder, 'with-rust')
  // The crates that the checkout has already built save some minutes. The plugin itself is built again.
  const target = process.env.CARGO_TARGET_DIR ?? join(root, 'packages/swc-plugin/target')
  installInto(project, url, { CARGO_TARGET_DIR: target })
  expect(keysThrough('@babel/core', project)).toEqual(KEYS)
  expect(keysThrough('@swc/core', project)).toEqual(KEYS)
})

describe('where no Rust can be had', () => {
  const PATH = pathWithoutRust(join(folder, 'bin'))

  test('a git install gives all else, and SWC says what is missing and how to get it', () => {
    const project = join(folder, 'without-rust')
    installInto(project, url, { PATH })
    expect(keysThrough('@babel/core', project)).toEqual(KEYS)
    expect(succeed(['npm', 'exec', '--no', '--', 'query-autokey', 'list', 'main.js'], project)).toContain(
      'getUser',
    )
    expect(() => keysThrough('@swc/core', project)).toThrow(
      /swc is missing from this install.*rustup target add/,
    )
  })

  test('npm pack refuses', () => {
    const { status, output } = shell(['npm', 'pack'], repository, { PATH })
    expect(output).toMatch(/no tarball is made without the Wasm file.*rustup target add/)
    expect(status).not.toBe(0)
    expect(readdirSync(repository).filter((name) => name.endsWith('.tgz'))).toEqual([])
  })
})
