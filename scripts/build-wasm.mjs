import { copyFileSync, mkdirSync, renameSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { root, run, say } from './commands.mjs'
import { TARGET, readyWasmToolchain } from './rust-toolchain.mjs'
import { unlessFresh } from './stamps.mjs'

const CRATE = 'packages/swc-plugin'
export const WASM = `${CRATE}/dist/query_autokey.wasm`

const TOOLCHAIN_INPUTS = [
  `${CRATE}/Cargo.toml`,
  `${CRATE}/build.rs`,
  `${CRATE}/Cargo.lock`,
  'scripts/rust-toolchain.mjs',
]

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

const PLUGIN_INPUTS = [`${CRATE}/src`, 'packages/rules', ...TOOLCHAIN_INPUTS]
const ARTIFACT = 'query_autokey_swc.wasm'

export function buildWasm() {
  unlessFresh('wasm', { inputs: PLUGIN_INPUTS, outputs: [WASM] }, () =>
    cargoBuild('the SWC plugin', { flags: [], artifact: ARTIFACT, destination: WASM }),
  )
}

const BENCHMARK_PLUGINS = {
  idle: {
    inputs: [`${CRATE}/examples`, ...TOOLCHAIN_INPUTS],
    flags: ['--example', 'idle'],
    artifact: 'examples/idle.wasm',
  },
  metered: { inputs: PLUGIN_INPUTS, flags: ['--features', 'meter'], artifact: ARTIFACT },
}

/**
 * Builds a plugin that does nothing, or ours with a meter in it, and gives its path.
 * @param {keyof typeof BENCHMARK_PLUGINS} name
 */
export function buildBenchmarkWasm(name) {
  const { inputs, ...build } = BENCHMARK_PLUGINS[name]
  const destination = `node_modules/.cache/query-autokey/${name}.wasm`
  unlessFresh(`${name}-wasm`, { inputs, outputs: [destination] }, () =>
    cargoBuild(`the ${name} plugin`, { ...build, destination }),
  )
  return join(root, destination)
}
