import { compileAllWithSwc, compileWithBabel, headingsOf } from './diagnostics'
import { normalise } from './normalise'

/** What each plugin makes of each job, in a form that is equal when they agree. */
export function compileWithBoth(jobs, swcSettings) {
  const summarise = (output, diagnostics, { filename }) => ({
    filename,
    output: output && normalise(output, filename),
    diagnostics: headingsOf(diagnostics),
  })
  return {
    babel: jobs.map((job) => {
      const { output, diagnostics } = compileWithBabel(job)
      return summarise(output, diagnostics, job)
    }),
    swc: compileAllWithSwc(jobs, swcSettings).map(({ output, warnings, error = '' }, index) =>
      summarise(output, warnings + error, jobs[index]),
    ),
  }
}
