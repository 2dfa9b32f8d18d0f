import { compileWithBoth } from './support/agreement'
import { compileWithBabel } from './support/diagnostics'
import { deleteKeys } from './support/keyless'
import { raCoreFiles } from './support/ra-core'

const count = (text, pattern) => text.match(pattern)?.length ?? 0
const keyless = raCoreFiles
  .filter(({ code }) => code.includes('queryFn'))
  .map((file) => ({ ...file, original: file.code, code: deleteKeys(file.code, file.filename) }))

test('ra-core compiles as written, with no error', () => {
  expect(raCoreFiles.length).toBeGreaterThan(390)
  const failures = raCoreFiles.map(compileWithBabel).filter(({ output }) => output === undefined)
  expect(failures).toEqual([])
}, 180_000)

test('with its keys deleted, each query of ra-core gets one back', () => {
  const keysIn = (code) => count(code, /\bqueryKey[:,]/g)
  let deleted = 0
  for (const file of keyless) {
    const before = compileWithBabel({ ...file, code: file.original }).output
    expect([file.filename, keysIn(compileWithBabel(file).output)]).toEqual([file.filename, keysIn(before)])
    deleted += keysIn(file.original) - keysIn(file.code)
  }
  expect(deleted).toBe(17)
})

test.each([false, true])(
  'both plugins agree on ra-core, as written and keyless, with runPluginFirst: %s',
  (runPluginFirst) => {
    const written = raCoreFiles.filter(({ code }) => /Quer(y|ies)\b/.test(code))
    const { babel, swc } = compileWithBoth([...written, ...keyless], { runPluginFirst })
    expect(swc).toEqual(babel)
  },
)
