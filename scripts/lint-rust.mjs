import { join } from 'node:path'
import { root, run } from './commands.mjs'
import { RUSTFLAGS, readyRustLinters } from './rust-toolchain.mjs'

readyRustLinters()
const options = { cwd: join(root, 'packages/swc-plugin'), env: { RUSTFLAGS } }
run('cargo', ['fmt', '--check'], options)
// Its own folder, because this may be another Rust than the one that builds the Wasm.
run(
  'cargo',
  [
    'clippy',
    '--locked',
    '--all-targets',
    '--all-features',
    '--target-dir',
    'target/lint',
    '--',
    '-D',
    'warnings',
  ],
  options,
)
