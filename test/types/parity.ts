import { deletedPath, formats, listErrors, typeCheck, withKeysDeleted } from './project'

/** Some versions declare `NoInfer<T>` in a result, which is `T`. */
const withoutNoInfer = (text) => text.replace(/(?:import\("[^"]*"\)\.)?NoInfer<([^<>]*)>/g, '$1')

const place = ({ path, line }) => `${path.replace(/^\w+\//, '')}:${line}`

/**
 * Compiles `keyed` with the library alone, and again with `entry` imported, beside a copy with no keys. Some cases
 * use what an old library lacks, so an error counts only on a line that the library alone accepts.
 */
export function compareWithLibrary({ entry, keyed, unchanged = {}, alone = {}, added = {}, ...project }) {
  const compile = (files, more = {}) => typeCheck({ format: formats.bundler, ...project, files, ...more })
  const before = compile({ ...keyed, ...unchanged, ...alone }, { compilerOptions: { skipLibCheck: true } })
  const setup = { 'setup.ts': `import '${entry}'` }
  const after = compile({ ...setup, ...keyed, ...withKeysDeleted(keyed), ...unchanged, ...added })
  const refused = new Set(listErrors(before.errors).map(place))
  // Where the client lacks a method, nothing that follows from its call can hold.
  const lacking = listErrors(before.errors)
    .filter(({ text }) => text.includes("does not exist on type 'QueryClient'"))
    .flatMap(({ path }) => [path, deletedPath(path)])
  // Old versions' own declarations use a global that React's types have dropped.
  const isNew = (error) =>
    !error.text.includes("Cannot find namespace 'JSX'") &&
    !refused.has(place(error)) &&
    !lacking.includes(error.path)
  const declared = ({ declarations }, paths, rename = (path) => path) =>
    Object.fromEntries(paths.map((path) => [path, withoutNoInfer(declarations[rename(path)])]))
  // An error changes what its file declares.
  const accepted = (files) =>
    Object.keys(files).filter((path) => !listErrors(before.errors).some((error) => error.path === path))
  return {
    errorsAlone: listErrors(before.errors),
    errors: listErrors(after.errors),
    newErrors: listErrors(after.errors).filter(isNew),
    keyedTypes: [before, after].map((each) => declared(each, accepted({ ...keyed, ...unchanged }))),
    keylessTypes: [declared(before, accepted(keyed)), declared(after, accepted(keyed), deletedPath)],
  }
}

export function expectSameTypes([expected, actual]) {
  expect(Object.values(expected).join()).toContain('export declare')
  expect(actual).toEqual(expected)
}
