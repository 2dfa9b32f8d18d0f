import { MISTAKES, mistakesFile } from './mistakes'
import { compareWithLibrary, expectSameTypes } from './parity'
import { cases, installed, withKeysDeleted } from './project'

export const reactPackages = (library) => ({
  '@tanstack/react-query': library,
  '@types/react': installed('@types/react'),
})

// The parity cases are written with keys. They must hold for the library alone, with the types added, and
// with the keys deleted.
const keyed = cases('parity')
export const keysDeleted = withKeysDeleted(keyed)
export const setup = { 'setup.ts': "import 'query-autokey/react'" }
export const app = { ...setup, ...keyed, ...keysDeleted, ...cases('keyless'), ...cases('written') }

/** The tests that hold for each pair of a TypeScript and a TanStack Query. */
export function testReactTypes(project) {
  let result
  beforeAll(() => {
    result = compareWithLibrary({
      entry: 'query-autokey/react',
      keyed: { ...keyed, 'parity/mistakes.ts': mistakesFile },
      unchanged: cases('written'),
      alone: cases('unaugmented'),
      added: cases('keyless'),
      ...project(),
    })
  })

  test('keyless calls, keyOf and Keyless compile and infer wherever keyed calls do', () => {
    expect(result.newErrors).toEqual([])
  })

  test('keyed calls export the types that the library alone gives', () => expectSameTypes(result.keyedTypes))

  test('deleting the keys changes no exported type', () => expectSameTypes(result.keylessTypes))

  test('under and the helpers of ejected code need no import of the types', () => {
    expect(result.errorsAlone.filter(({ path }) => path.startsWith('unaugmented'))).toEqual([])
  })

  test.each(MISTAKES.map((code, index) => [code.replaceAll('queryKey, ', ''), index + 1]))(
    'the error for %s is short, and asks for no key',
    (_, line) => {
      const linesOf = (errors, folder) =>
        errors
          .filter((error) => error.path === `${folder}/mistakes.ts` && error.line === line)
          .flatMap(({ text }) => text.split('\n'))
      const keyless = linesOf(result.errors, 'deleted')
      expect(keyless).not.toEqual([])
      expect(keyless.join('\n')).not.toMatch(/'queryKey' is missing|missing .*queryKey(,|$)|'this'|this:/m)
      expect(keyless.length).toBeLessThanOrEqual(linesOf(result.errors, 'parity').length)
      // Where the library has one signature, overloads add TypeScript's two lines of introduction.
      expect(keyless.length).toBeLessThanOrEqual(linesOf(result.errorsAlone, 'parity').length + 2)
    },
  )
}
