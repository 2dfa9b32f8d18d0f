import { type Diagnostic, diagnose } from '../diagnostics'
import { findCompiledFunctions, findMentions } from '../find/runtime-calls'
import { findSites } from '../find/sites'
import { type Node, isGlobal } from '../outline/node'
import { outlineOf } from '../outline/resolve'
import { keepSplitCodePrivate } from '../outline/split-code'
import { markAccessors } from '../reactive/accessors'
import { withFramework } from '../reactive/component'
import { spreadHelper } from '../reactive/write'
import type { Origin } from '../read/fetch/origin'
import { type KeyOf, readKeyOf } from '../read/key-of'
import type { Query } from '../read/query'
import { type Reading, queriesOf, readSite } from '../read/site'
import { findMisplaced } from '../read/warnings/misplaced-under'
import { TOO_COMPLEX, firstNameAround } from '../read/warnings/too-complex'
import { RUNTIME_PACKAGE } from '../rules'
import type { Source, SourceFile } from '../source-file'
import { capturesIn, term } from '../term'
import { findAmbiguousNames } from './ambiguous-names'
import { Edits } from './edits'
import { namespaceOf, partsOf, partsOfName, withPrefix, writeKey } from './key'
import { jestMockAround } from './mocks'
import { planSite } from './site'
import type { Planner } from './values'
import { planUnwatched } from './watch'

export interface Plan extends Planner {
  readings: Reading[]
  keyOfs: KeyOf[]
  /** In source order, at the levels that the options give them. */
  diagnostics: Diagnostic[]
  /** The file has no `import` or `export` and uses CommonJS, so the runtime is brought in by `require`. */
  isCommonJs: boolean
}

/** Find, read and plan: everything between lowering the host's tree and changing it. */
export function planProgram(program: Node, source: Source): Plan {
  const file = withFramework({ ...source, outline: outlineOf(program) })
  keepSplitCodePrivate(file.outline, file.path)
  const compiledFunctions = findCompiledFunctions(file)
  const { sites, repaged } = findSites(file)
  // This comes second, since `useQuery(() => options())` leads to its object through a call.
  if (file.framework) markAccessors(file, file.framework)
  const readings = sites.map((site) => readSite(site, compiledFunctions, file))
  const keyOfs = findMentions('keyOf', file).map((call) => readKeyOf(call, compiledFunctions, file))
  const unders = findMentions('under', file)

  const generated = readings.flatMap((reading) =>
    reading.outcome === 'generated' ? queriesOf(reading.choice) : [],
  )
  const queries = [...generated, ...keyOfs.flatMap(({ query }) => query ?? [])]
  const places = [...sites.map(({ anchor }) => anchor), ...keyOfs.map(({ call }) => call), ...repaged]
  const planner: Planner = {
    file,
    edits: new Edits(file, places.some(jestMockAround) ? 'mock' : ''),
    ambiguousNames: ambiguousNamesOf(queries, readings),
  }

  planUnwatched(sites, keyOfs, planner)
  const found = readings.flatMap((reading) => [...reading.problems, ...planSite(reading, planner)])
  for (const options of file.options.runtime ? repaged : []) {
    planner.edits.add(
      'replace',
      options,
      planner.edits.call(spreadHelper('$repage', planner), term('original')),
    )
  }
  for (const keyOf of keyOfs) planKeyOf(keyOf, planner)
  if (keyOfs.length > 0) removeImports('keyOf', planner)
  if (unders.length > 0) removeImports('under', planner)
  found.push(...findMisplaced(unders, sites, compiledFunctions))

  const { tooDeep } = file.outline
  const isReported = found.some(({ code }) => code === 'too-complex')
  if (tooDeep && !isReported)
    found.push({ ...diagnose('too-complex', firstNameAround(tooDeep), TOO_COMPLEX), level: 'warning' })
  const diagnostics = settle([...found, ...keyOfs.flatMap(({ problems }) => problems)], file)
  return { ...planner, readings, keyOfs, diagnostics, isCommonJs: isCommonJs(file) }
}

function ambiguousNamesOf(queries: Query[], readings: Reading[]): Set<string> {
  const written = readings.map((reading) =>
    reading.outcome === 'generated' ? undefined : reading.facts?.fetch?.origin,
  )
  const origins = [...queries.map(({ origin }) => origin), ...written].filter(
    (origin): origin is Origin => origin?.kind === 'shared',
  )
  const labels = queries
    .flatMap((query) => capturesIn([...query.arguments, ...query.via]))
    .flatMap(({ label }) => label ?? [])
  return findAmbiguousNames([...origins, ...labels])
}

function planKeyOf({ call, origin, client, query }: KeyOf, planner: Planner): void {
  if (origin?.name === undefined) return
  const parts = query ? partsOf(query, planner) : partsOfName(origin.name, client)
  planner.edits.add('replace', call, withPrefix(namespaceOf(planner), writeKey(parts, call, planner)))
}

function removeImports(name: string, { file, edits }: Planner): void {
  for (const statement of file.outline.program.children) {
    if (statement.kind !== 'import' || statement.text !== RUNTIME_PACKAGE) continue
    const exported = file.outline.variables
      .filter(({ parent }) => parent?.kind === 'export')
      .map(({ binding }) => binding?.declaration)
    for (const specifier of statement.children) {
      if (specifier.text === name && !exported.includes(specifier)) edits.add('remove', specifier)
    }
  }
}

function isCommonJs({ outline }: SourceFile): boolean {
  if (outline.program.children.some(({ kind }) => kind === 'import' || kind === 'export')) return false
  return outline.references.some(
    (node) => isGlobal(node, 'require') || isGlobal(node, 'module') || isGlobal(node, 'exports'),
  )
}

/** Applies the `diagnostics` option, and reports once what several queries found in one helper. */
function settle(found: Diagnostic[], { options }: SourceFile): Diagnostic[] {
  const unique = new Map<string, Diagnostic>()
  for (const diagnostic of found) {
    const setting = options.diagnostics[diagnostic.code]
    const level = setting === 'error' ? 'error' : diagnostic.level
    if (setting !== 'off')
      unique.set(`${diagnostic.node?.order} ${level} ${diagnostic.reason}`, { ...diagnostic, level })
  }
  return [...unique.values()].sort((a, b) => (a.node?.order ?? 0) - (b.node?.order ?? 0))
}
