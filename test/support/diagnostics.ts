import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { compilers, root, swcPluginOptions } from './compile'

const asText = (reports) => reports.map((report) => `${report}\n`).join('\n')

/** Gives the output, if there is no error, and the text of the warnings and then the errors. */
export function compileWithBabel({ code, filename, options, envName }) {
  const reports = []
  const { warn } = console
  console.warn = (report) => reports.push(report)
  try {
    return { output: compilers.babel(code, filename, options, envName), diagnostics: asText(reports) }
  } catch (error) {
    if (!error.message.includes('[query-autokey/')) throw error
    return {
      output: undefined,
      diagnostics: asText([...reports, error.message.slice(error.message.indexOf('\n') + 1)]),
    }
  } finally {
    console.warn = warn
  }
}

/** A Wasm plugin writes straight to the process's standard error, so its warnings are read from a child. */
export function compileAllWithSwc(jobs, { runPluginFirst = false, jsc = {} } = {}) {
  const input = JSON.stringify(
    jobs.map(({ code, filename, options, envName }) => {
      const config = swcPluginOptions(filename, options, envName, runPluginFirst)
      return [code, { ...config, jsc: { ...config.jsc, ...jsc } }]
    }),
  )
  const worker = join(__dirname, 'swc-worker.mjs')
  const { stdout, stderr, status } = spawnSync(process.execPath, [worker], {
    input,
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  })
  if (status !== 0) throw new Error(`SWC stopped the process: ${stderr.slice(-2000)}`)
  const warnings = stderr.split('\0')
  return JSON.parse(stdout).map(({ output, error }, index) => ({ output, warnings: warnings[index], error }))
}

/** The first line of each report. SWC draws an error's code frame itself, and repeats the warnings beside it. */
export const headingsOf = (text = '') => [
  ...new Set(text.match(/\S+:\d+:\d+: (error|warning): \[query-autokey\/.*/g)),
]
