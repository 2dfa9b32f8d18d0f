// All that the other packages may import. A host lowers its tree to nodes, calls `planProgram`, and applies the edits.
export { COVERAGE_HINT, needsCoverageHint } from './coverage'
export { type Code, type Diagnostic } from './diagnostics'
export { candidatesOf } from './find/flow'
export { runtimeCallName } from './find/runtime-calls'
export type { Site } from './find/sites'
export { findLibraries, targetOf } from './find/targets'
export { relativePath } from './module-paths'
export { type Options, type ResolvedOptions, InvalidOptionError, resolveOptions } from './options'
export { constantValueOf, initialiserOf, isReassigned, selectorOf, sourcesOf } from './outline/bindings'
export { lowerNumber, lowerString } from './outline/literals'
export {
  type Binding,
  type Import,
  type Kind,
  type Node,
  type Span,
  argumentsOf,
  bodyOf,
  child,
  contains,
  findDescendant,
  findProperty,
  isFunction,
  isGlobal,
  isStatement,
  keyName,
  makeNode,
  methodOf,
  ownerOf,
  parametersOf,
  parentOf,
  returnsOf,
  targetsOf,
} from './outline/node'
export {
  type Path,
  calledName,
  calleeOf,
  isAccessorStep,
  isHookName,
  lastNameOf,
  pathOf,
  resolveAlias,
  showPath,
} from './outline/paths'
export { outlineOf } from './outline/resolve'
export { type Outline, lookUp } from './outline/scope'
export { holdsFunction } from './outline/values'
export type { Edit } from './plan/edits'
export { type KeyParts, completionOf, partsOf, partsOfName } from './plan/key'
export { hoistedCallAround } from './plan/mocks'
export { type Plan, planProgram } from './plan/program'
export { findStaleWrittenKeys } from './reactive/written-keys'
export { findFetch } from './read/fetch/call'
export { clientOf } from './read/fetch/clients'
export { readsKey } from './read/fetch/context'
export { isSkipToken, resolveFunction } from './read/fetch/function'
export type { Origin } from './read/fetch/origin'
export type { KeyOf } from './read/key-of'
export type { Query } from './read/query'
export { type Reading, queriesOf, readSite } from './read/site'
export { isCredential, isNamedLikeCode } from './read/warnings/likely-names'
export { endOf, positionAt, startOf } from './positions'
export { positionOf, report } from './report'
export { RUNTIME_PACKAGE, limits } from './rules'
export type { SourceFile } from './source-file'
export { escapeLineSeparators, escapeTemplate, isIdentifierName, isIndex } from './spelling'
export { type Capture, type Term, capturesIn, fieldTerm, term } from './term'
export { queryWords, triggerPattern, triggerWords, wordFinder } from './trigger'
