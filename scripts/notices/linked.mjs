import { execFileSync } from 'node:child_process'
import { dirname, join } from 'node:path'
import { root } from '../commands.mjs'
import { TARGET, readyWasmToolchain } from '../rust-toolchain.mjs'
import { licenceFilesIn } from './component.mjs'

/** The toolchain links these, and Cargo does not list them. */
const TOOLCHAIN = [
  { name: "Rust's standard library", licence: 'MIT OR Apache-2.0', authors: 'The Rust Project Contributors' },
  { name: 'wasi-libc', licence: 'Apache-2.0 OR MIT', authors: 'The wasi-libc contributors' },
  { name: "wasi-libc's parts of musl", licence: 'MIT', authors: 'Rich Felker, et al.' },
  { name: "wasi-libc's parts of cloudlibc", licence: 'BSD-2-Clause', authors: 'Nuxi and contributors' },
]

/** @typedef {{ name: string, version: string, license: string, authors: string[], manifest_path: string, source: ?string }} Crate */

/**
 * Every crate that the linker is given, though it drops much of them. Macros and build scripts leave no code.
 * @returns {import('./component.mjs').Component[]}
 */
export function linkedCrates() {
  const { cargo, env } = readyWasmToolchain()
  /** @param {string[]} args */
  const ask = (...args) =>
    execFileSync(cargo, [...args, '--locked', '--quiet'], {
      cwd: join(root, 'packages/swc-plugin'),
      env: { ...process.env, ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
    })
  const tree = ask('tree', '--edges', 'normal,no-proc-macro', '--target', TARGET, '--prefix', 'none')
  const linked = new Set(tree.match(/^\S+ v\S+/gm))
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(ask('metadata', '--format-version', '1', '--filter-platform', TARGET))
  const crates = packages
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map(({ name, version, license, authors, manifest_path: manifest }) => ({
      name: `${name} ${version}`,
      licence: license,
      authors: authors.join(', '),
      files: licenceFilesIn(dirname(manifest)),
    }))
  return [...crates, ...TOOLCHAIN.map((part) => ({ ...part, files: {} }))]
}
