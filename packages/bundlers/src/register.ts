// For `node --import query-autokey/register`: writes the keys of each module as Node loads it.
import Module from 'node:module'
import { MessageChannel, isMainThread, parentPort } from 'node:worker_threads'
import { isBefore } from './host-version'
import { hookRequire } from './register/commonjs'
import { loadSync } from './register/hooks'
import { shareWarningsWith } from './register/warnings'

function hookImport(): void {
  // Hooks in their own thread run inside all synchronous ones, so they serve beside a tsx of either kind. Node 26
  // deprecates them.
  if (!isBefore(process.versions.node, 26)) {
    const { registerHooks } = Module as unknown as { registerHooks(hooks: object): void }
    return registerHooks({ load: loadSync })
  }
  const { port1, port2 } = new MessageChannel()
  shareWarningsWith(port1)
  Module.register(new URL('register-hooks.mjs', import.meta.url), { data: port2, transferList: [port2] })
}

// `--require` runs this file in the thread of the hooks too.
if (isMainThread || parentPort) {
  hookRequire()
  hookImport()
}
