import { deletedPath, formats, listErrors, typeCheck, withKeysDeleted } from './project'

const place = ({ path, line }) => `${path.replace(/^\w+\//, '')}:${line}`

/**
 * Compiles `keyed` with the library alone, and again with `entry` imported, beside a copy with no keys. Some cases
 * use what an old library lacks, so an error counts only on a line that the library alone accepts.
 */
export function compareWithLibrary({ entry, keyed, unchanged = {}, alone = {}, added = {}, ...project }) {
  const compile = (files) => typeCheck({ format: formats.bundler, ...project, files })
  const before = compile({ ...keyed, ...unchanged, ...alone })
  const setup = { 'setup.ts': `import '${entry}'` }
  const after = compile({ ...setup, ...keyed, ...withKeysDeleted(keyed), ...unchanged, ...added })
  const refused = new Set(listErrors(before.errors).map(place))
  const declared = ({ declarations }, paths, rename = (path) => path) =>
    Object.fromEntries(paths.map((path) => [path, declarations[rename(path)]]))
  // An error changes what its file declares.
  const accepted = (files) =>
    Object.keys(files).filter((path) => !listErrors(before.errors).some((error) => error.path === path))
  return {
    errorsAlone: listErrors(before.errors),
    errors: listErrors(after.errors),
    newErrors: listErrors(after.errors).filter((error) => !refused.has(place(error))),
    keyedTypes: [before, after].map((each) => declared(each, accepted({ ...keyed, ...unchanged }))),
    keylessTypes: [declared(before, accepted(keyed)), declared(after, accepted(keyed), deletedPath)],
  }
}

export function expectSameTypes([expected, actual]) {
  expect(Object.values(expected).join()).toContain('export declare')
  expect(actual).toEqual(expected)
}
