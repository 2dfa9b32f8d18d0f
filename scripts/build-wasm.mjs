import { copyFileSync, mkdirSync, renameSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root, run, say } from './commands.mjs'
import { TARGET, readyWasmToolchain } from './rust-toolchain.mjs'
import { unlessFresh } from './stamps.mjs'

const CRATE = 'packages/swc-plugin'
export const WASM = `${CRATE}/dist/query_autokey.wasm`

export function buildWasm() {
  const inputs = [
    `${CRATE}/src`,
    `${CRATE}/Cargo.toml`,
    `${CRATE}/Cargo.lock`,
    'packages/rules',
    'scripts/rust-toolchain.mjs',
  ]
  unlessFresh('wasm', { inputs, outputs: [WASM] }, () => {
    const { name, cargo, args, env } = readyWasmToolchain()
    say(`building the SWC plugin with ${name}; the first build takes a few minutes`)
    const build = ['build', '--release', '--locked', '--target', TARGET, '--target-dir', 'target', ...args]
    run(cargo, build, { cwd: join(root, CRATE), env })
    const shipped = join(root, WASM)
    mkdirSync(dirname(shipped), { recursive: true })
    copyFileSync(join(root, CRATE, 'target', TARGET, 'release/query_autokey_swc.wasm'), `${shipped}.partial`)
    renameSync(`${shipped}.partial`, shipped)
  })
}
