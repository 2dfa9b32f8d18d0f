// `npm run fixtures` rewrites each fixture's expected files from the Babel plugin. Read the diff before you commit it.
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compileWithBabel } from './diagnostics'
import { fixtures } from './fixtures'
import { normalise } from './normalise'

for (const fixture of fixtures) {
  const { output, diagnostics } = compileWithBabel(fixture)
  const expected = {
    'output.js': output && normalise(output, fixture.filename),
    'diagnostics.txt': diagnostics,
  }
  for (const [name, text] of Object.entries(expected)) {
    if (text) writeFileSync(join(fixture.folder, name), text)
    else rmSync(join(fixture.folder, name), { force: true })
  }
}
