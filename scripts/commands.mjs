// The set-up scripts are JavaScript because they run on plain Node 20, before anything is installed.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/** @typedef {{ cwd?: string, env?: NodeJS.ProcessEnv, timeout?: number }} CommandOptions */

/**
 * Progress goes to standard error, so that `npm pack --json` and the like keep a clean output.
 * @param {string} message
 */
export const say = (message) => console.error(`query-autokey: ${message}`)

/**
 * @param {string} command
 * @param {string[]} args
 * @param {CommandOptions} options
 * @param {import('node:child_process').StdioOptions} stdio
 */
function spawn(command, args, { cwd = root, env, timeout }, stdio) {
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32' && command === 'npm'
  return spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    timeout,
    stdio,
    shell,
    encoding: 'utf8',
  })
}

/**
 * Runs a command in view of the user, and says whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {CommandOptions} [options]
 */
export const attempt = (command, args, options = {}) =>
  spawn(command, args, options, ['ignore', 2, 2]).status === 0

/**
 * @param {string} command
 * @param {string[]} args
 * @param {CommandOptions} [options]
 */
export function run(command, args, options) {
  if (!attempt(command, args, options))
    throw new Error(`\`${[command, ...args].join(' ')}\` failed; its output is above.`)
}

/**
 * What a command prints, or `undefined` if it fails or is not installed.
 * @param {string} command
 * @param {string[]} args
 */
export function outputOf(command, args) {
  const { status, stdout } = spawn(command, args, {}, 'pipe')
  return status === 0 ? stdout.trim() : undefined
}

/** @param {unknown} error */
export const reasonOf = (error) => (error instanceof Error ? error.message : String(error))

/**
 * Runs a script, and reports its failure without a stack.
 * @param {() => void} script
 */
export function main(script) {
  try {
    script()
  } catch (error) {
    say(reasonOf(error))
    process.exitCode = 1
  }
}
