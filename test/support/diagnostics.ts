import { compilers } from './compile'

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
