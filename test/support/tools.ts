import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const TIME_LIMIT = 600_000

function start(folder, [tool, ...args], cwd = folder, env = {}) {
  const home = join(folder, 'node_modules', tool === 'tsc' ? 'typescript' : tool)
  const { bin } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'))
  // Jest sets NODE_ENV to `test`, and each tool must choose its own mode.
  const { NODE_ENV, FORCE_COLOR, JEST_WORKER_ID, ...inherited } = process.env
  const child = spawn(process.execPath, [join(home, bin[tool] ?? bin), ...args], {
    cwd,
    env: { ...inherited, NO_COLOR: '1', NEXT_TELEMETRY_DISABLED: '1', ...env },
    // A test that times out never reaches its own clean-up.
    timeout: TIME_LIMIT,
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const status = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject))
  const failure = () => new Error(`\`${[tool, ...args].join(' ')}\` failed in ${folder}:\n${output}`)
  return { child, status, failure, output: () => output }
}

/** Runs a tool that the project in `folder` has installed, and returns what it printed. */
export async function runTool(folder, command, cwd, env) {
  const { status, failure, output } = start(folder, command, cwd, env)
  if ((await status) !== 0) throw failure()
  return output()
}

/** Runs `use` with the address that a server prints and a reader of its output, and stops the server afterwards. */
export async function withServer(folder, command, use) {
  const { child, status, failure, output } = start(folder, command)
  try {
    const url = await new Promise((resolve, reject) => {
      child.stdout.on('data', () => {
        const [, address] = /(http:\/\/127\.0\.0\.1:\d+)[/\s]/.exec(output()) ?? []
        if (address) resolve(address)
      })
      status.then(() => reject(failure()), reject)
    })
    return await use(url, output)
  } finally {
    // Not SIGKILL: `next dev` must get the chance to stop the server that it forked.
    child.kill('SIGTERM')
    await status
  }
}

// With port 0, the system picks a free one.
export const VITE_DEV = ['vite', '--host', '127.0.0.1', '--port', '0']
export const VITE_PREVIEW = ['vite', 'preview', '--host', '127.0.0.1', '--port', '0']
export const NEXT_DEV = ['next', 'dev', '--hostname', '127.0.0.1', '--port', '0']
export const NEXT_START = ['next', 'start', '--hostname', '127.0.0.1', '--port', '0']
