import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

/** The packages of the two major versions. */
export const ESLINTS = { 9: 'eslint-9', 10: 'eslint' }

/** For each job, its messages. Each suggestion has its `output`, and the messages that are left `after` it. */
export function lintAll(jobs, eslint = ESLINTS[10]) {
  const input = JSON.stringify({ eslint, jobs })
  const worker = join(__dirname, 'worker.mjs')
  return JSON.parse(execFileSync(process.execPath, [worker], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }))
}

/** A parse error has no rule, and shows its message. */
export const codesOf = (messages) =>
  messages.map(({ ruleId, message }) => ruleId?.replace('query-autokey/', '') ?? message)
