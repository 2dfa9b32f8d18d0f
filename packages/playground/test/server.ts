import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

export const SERVE = join(__dirname, '../serve.mjs')

/** Starts what `npm run playground` starts, on a free port. */
export async function startPlayground() {
  const server = spawn(process.execPath, [SERVE, '0'], { stdio: ['ignore', 'pipe', 'inherit'] })
  const ended = once(server, 'exit')
  const stop = () => (server.kill(), ended)
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? []
    if (url) return { url, stop }
  }
  throw new Error('The playground ended before it printed its address.')
}
