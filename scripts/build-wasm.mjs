import { copyFileSync, mkdirSync, renameSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { root, run, say } from './commands.mjs'
import { TARGET, readyWasmToolchain } from './rust-toolchain.mjs'
import { unlessFresh } from './stamps.mjs'

const CRATE = 'packages/swc-plugin'
export const WASM = `${CRATE}/dist/query_autokey.wasm`

const TOOLCHAIN_INPUTS = [`${CRATE}/Cargo.toml`, `${CRATE}/Cargo.lock`, 'scripts/rust-toolchain.mjs']

/**
 * @param {string} what
 * @param {{ flags: string[], artifact: string, destination: string }} build
 */
function cargoBuild(what, { flags, artifact, destination }) {
  const { name, cargo, args, env } = readyWasmToolchain()
  say(`building ${what} with ${name}; the first build takes a few minutes`)
  const output = resolve(root, CRATE, process.env.CARGO_TARGET_DIR ?? 'target')
  const build = ['build', '--release', '--locked', '--target', TARGET, '--target-dir', output]
  run(cargo, [...build, ...flags, ...args], { cwd: join(root, CRATE), env })
  const file = join(root, destination)
  mkdirSync(dirname(file), { recursive: true })
  copyFileSync(join(output, TARGET, 'release', artifact), `${file}.partial`)
  renameSync(`${file}.partial`, file)
}

export function buildWasm() {
  const inputs = [`${CRATE}/src`, 'packages/rules', ...TOOLCHAIN_INPUTS]
  unlessFresh('wasm', { inputs, outputs: [WASM] }, () =>
    cargoBuild('the SWC plugin', { flags: [], artifact: 'query_autokey_swc.wasm', destination: WASM }),
  )
}

/** Builds the benchmark's plugin that does nothing, and gives its path. */
export function buildIdleWasm() {
  const destination = 'node_modules/.cache/query-autokey/idle.wasm'
  unlessFresh(
    'idle-wasm',
    { inputs: [`${CRATE}/examples`, ...TOOLCHAIN_INPUTS], outputs: [destination] },
    () =>
      cargoBuild('an idle plugin', {
        flags: ['--example', 'idle'],
        artifact: 'examples/idle.wasm',
        destination,
      }),
  )
  return join(root, destination)
}
