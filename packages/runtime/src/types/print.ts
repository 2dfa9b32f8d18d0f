// Writes an adapter's table as declaration files that add keyless overloads to the library.
import { type Adapter, type Call, type Form, PAGED_DATA } from './model.ts'

const HELPERS = `import type { Either, Entry, Fetched, IfHas, Keyless, Selected, Uncallable, Unkeyed, Unset, WithKeys } from '../types/keyless.cjs'`

/** The line may name a type that only some versions of the library have. */
const lenient = (line: string): string => `// @ts-ignore\n${line}`

const block = (head: string, lines: string[]): string => `${head} {\n${lines.join('\n')}\n}`

/** A call that the installed version lacks takes a message in place of options. */
function parametersOf({ parameters, since }: Call, options: string, library: string): string {
  return parameters(since ? `IfHas<${since}, ${options}, 'the call needs a newer ${library}'>` : options)
}

const keylessOptions = (call: Call, { options }: Form): string =>
  call.keyless?.(options) ?? `Keyless<${options}>`

/**
 * `TData` comes before `TPageParam`, so its default cannot name that. As in the library, a first overload moves
 * it to the end, and a second serves explicit type arguments.
 */
function typeParameterLists({ typeParameters, typedPagesWith }: Call): string[][] {
  if (!typedPagesWith) return [typeParameters]
  const moved = typeParameters.map((each) => (each === PAGED_DATA ? 'TUnset extends Unset = Unset' : each))
  const pages = `Q.InfiniteData<TQueryFnData, IfHas<${typedPagesWith}, TPageParam, unknown>>`
  return [[...moved, `TData = ${pages}`], typeParameters]
}

/**
 * `Parameters` and `ReturnType` read the overload that was declared last, so the library's last one is declared
 * again. Twice, because from four overloads on TypeScript reports one error in place of one for each.
 */
function restated(call: Call, print: (form: Form) => string): string[] {
  return call.forms.slice(-1).flatMap((form) => [print(form), print(form)])
}

/**
 * TypeScript tries added overloads first, and reports the error of the one that it tried last. That would be the
 * library's, which asks for a key. But a function that is merged once under the library's name, and then extended
 * through a re-export, gets the new overloads after its own. So keyed calls resolve as they did, and mistakes are
 * reported against keyless options. Of two blocks, the later is tried first.
 */
function functions(calls: Call[], library: string, reexport: string): string[] {
  const declare = (call: Call, typeParameters: string[], options: string, result: string) =>
    lenient(
      `function ${call.name}<${typeParameters.join(', ')}>(${parametersOf(call, options, library)}): ${result}`,
    )
  const keyless = calls.flatMap((call) =>
    call.forms.flatMap((form) =>
      typeParameterLists(call).map((list) => declare(call, list, keylessOptions(call, form), form.result)),
    ),
  )
  const keyed = calls.flatMap((call) =>
    restated(call, ({ options, result }) => declare(call, call.typeParameters, options, result)),
  )
  return [
    ...calls.map(({ name, subpath = '' }) =>
      block(`declare module '${library}${subpath}'`, [`namespace ${name} {}`]),
    ),
    block(`declare module '${reexport}'`, keyless),
    block(`declare module '${reexport}'`, keyed),
  ]
}

/** A method's added overloads do come first. So they leave keyed calls to the library's, where it has any. */
function methods({ methods, library, subclassesClient }: Adapter): string {
  const declare = (call: Call, extra: string, parameters: string, result: string) =>
    lenient(`${call.name}<${[...call.typeParameters, extra].join(', ')}>(${parameters}): ${result}`)
  const keyless = (refusal: string) =>
    methods.flatMap((call) =>
      call.forms.map((form) => {
        const parameters = parametersOf(call, keylessOptions(call, form) + refusal, library)
        return declare(call, 'TWritten = undefined', parameters, form.result)
      }),
    )
  // Where the library lacks a method, this overload is the one reported, and must fail on its options.
  const receiver = ({ since }: Call) =>
    subclassesClient
      ? ''
      : `this: ${since ? `IfHas<${since}, Uncallable<TUse>, unknown>` : 'Uncallable<TUse>'}, `
  const keyed = methods.flatMap((call) =>
    restated(call, ({ options, result }) =>
      declare(call, `TUse = 'call'`, receiver(call) + parametersOf(call, options, library), result),
    ),
  )
  const triedFirst = [...keyless(' & Unkeyed<TQueryKey, TWritten>'), ...keyed]
  const blocks = subclassesClient ? [keyless(''), triedFirst] : [triedFirst]
  return block(
    `declare module '${library}'`,
    blocks.map((lines) => block('interface QueryClient', lines)),
  )
}

/** `skipLibCheck` hides every error in a declaration file, so this one is source. */
function versionCheck({ entry, library, floor }: Adapter): string {
  const needs = (feature: string, what: string) =>
    `IfHas<${feature}, 'supported', 'query-autokey/${entry} needs ${what} or later'>`
  return [
    `import type * as Q from '${library}'`,
    `import type { IfHas } from '../types/keyless.cjs'`,
    lenient(`type Library = ${needs(floor.type, `${library} ${floor.version}`)}`),
    lenient(`type Compiler = ${needs('NoInfer<{ since: 5.4 }>', 'TypeScript 5.4')}`),
    `type Check<TVersion extends 'supported'> = TVersion`,
    `export type Versions = [Check<Library>, Check<Compiler>]`,
  ].join('\n')
}

/**
 * The files of `query-autokey/<entry>`, by name. A library may have one set of types for `import` and one for
 * `require`, and a file augments only the set of its own format.
 */
export function entryFiles(adapter: Adapter): Record<string, string> {
  const { library } = adapter
  const formats = adapter.hasCommonJs ? ['m', 'c'] : ['m']
  const index = [
    // Under `bundler`, once a CommonJS file has resolved the library, TypeScript 5.6 gives that answer to the
    // whole package. So the main entry is loaded first.
    '/// <reference path="../index.d.mts" />',
    '/// <reference path="./versions.mts" />',
    ...formats.map((format) => `/// <reference path="./overloads.d.${format}ts" />`),
    `export type { Keyless, WithoutKey } from '../types/keyless.cjs'`,
  ].join('\n')
  const files: Record<string, string> = {
    // esbuild warns of a bare import that has no effect, unless the file holds no statement.
    'index.mjs': '// This entry has only types.',
    'index.cjs': "'use strict'",
    'versions.mts': versionCheck(adapter),
    'index.d.ts': index,
    'index.d.mts': index,
  }
  for (const format of formats) {
    const reexport = `./library.${format}js`
    files[`library.d.${format}ts`] = adapter.functions
      .map(({ name, subpath = '' }) => `export { ${name} } from '${library}${subpath}'`)
      .join('\n')
    files[`overloads.d.${format}ts`] = [
      `import type * as Q from '${library}'`,
      `import type {} from '${reexport}'`,
      HELPERS,
      ...functions(adapter.functions, library, reexport),
      methods(adapter),
      // `keyOf` tags its keys with this library's symbols.
      block('declare global', [`interface QueryAutokeyLibraries { '${library} ${format}js': typeof Q }`]),
    ].join('\n')
  }
  return files
}
