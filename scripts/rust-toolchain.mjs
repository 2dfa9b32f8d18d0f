// Makes Rust ready to build Wasm: with what is installed, else rustup, else Debian's packages.
import { existsSync } from 'node:fs'
import { attempt, outputOf, say } from './commands.mjs'
import { installDebianPackages } from './system-packages.mjs'

export const TARGET = 'wasm32-wasip1'

/** Makes SWC's syntax tree take the nodes that later versions add. */
export const RUSTFLAGS = '--cfg=swc_ast_unknown'

const OLDEST_RUST = 95
const DEBIAN_PACKAGES = ['rustc-web', 'cargo-web', 'rust-web-src', 'wasi-libc', 'lld-22']

/** @typedef {{ name: string, cargo: string, args: string[], env: NodeJS.ProcessEnv }} Toolchain */

/** @param {string} rustc */
const isRecent = (rustc) =>
  Number(/^rustc 1\.(\d+)/.exec(outputOf(rustc, ['--version']) ?? '')?.[1]) >= OLDEST_RUST

/** @returns {Toolchain | undefined} */
function withTarget() {
  const libraries = outputOf('rustc', ['--print', 'target-libdir', '--target', TARGET])
  if (!libraries || !existsSync(libraries) || !isRecent('rustc')) return undefined
  return { name: `Rust with its ${TARGET} target`, cargo: 'cargo', args: [], env: { RUSTFLAGS } }
}

/**
 * Debian ships no standard library for this target, so it is built from source.
 * @returns {Toolchain | undefined}
 */
function fromDebian() {
  const states = outputOf('dpkg-query', ['--show', '--showformat=${db:Status-Status}\n', ...DEBIAN_PACKAGES])
  if (!states?.split('\n').every((state) => state === 'installed') || !isRecent('/usr/bin/rustc'))
    return undefined
  const env = {
    RUSTC: '/usr/bin/rustc',
    RUSTC_BOOTSTRAP: '1',
    RUSTFLAGS: `${RUSTFLAGS} -L /usr/lib/wasm32-wasi -Clink-self-contained=no`,
    CARGO_TARGET_WASM32_WASIP1_LINKER: 'wasm-ld-22',
  }
  return { name: "Debian's Rust", cargo: '/usr/bin/cargo', args: ['-Zbuild-std=std,panic_abort'], env }
}

/** @param {string[]} args */
function rustup(args) {
  if (outputOf('rustup', ['--version']) === undefined) return false
  say(`trying rustup ${args.join(' ')}`)
  return attempt('rustup', args, { timeout: 90_000 })
}

/** @returns {Toolchain} */
export function readyWasmToolchain() {
  const toolchain =
    withTarget() ??
    fromDebian() ??
    (rustup(['target', 'add', TARGET]) ? withTarget() : undefined) ??
    (installDebianPackages(DEBIAN_PACKAGES) ? fromDebian() : undefined)
  if (toolchain) return toolchain
  throw new Error(
    `the SWC plugin needs Rust 1.${OLDEST_RUST} or later with the ${TARGET} target. ` +
      `Install Rust from https://rustup.rs, run \`rustup target add ${TARGET}\`, and try again.`,
  )
}

export function readyRustLinters() {
  const areInstalled = () =>
    outputOf('cargo', ['clippy', '--version']) && outputOf('cargo', ['fmt', '--version'])
  if (areInstalled() || rustup(['component', 'add', 'clippy', 'rustfmt'])) return
  if (installDebianPackages(['rust-web-clippy', 'rustfmt-web']) && areInstalled()) return
  throw new Error(
    'linting needs clippy and rustfmt. Run `rustup component add clippy rustfmt`, and try again.',
  )
}
