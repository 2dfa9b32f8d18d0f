import { type Diagnostic, diagnose } from '../diagnostics'
import { candidatesOf } from '../find/flow'
import { isWithin } from '../find/runtime-calls'
import type { Site } from '../find/sites'
import { customTargetOf } from '../find/targets'
import { isVariable } from '../outline/bindings'
import { type Node, child, findDescendant, keyName, ownerOf, parentOf } from '../outline/node'
import { derivedFunctionOf } from '../reactive/derived'
import { type Tracking, findUnsupported, readTracking } from '../reactive/read'
import type { SourceFile } from '../source-file'
import { type Capture, type Term, capturesIn } from '../term'
import { outerScope, readArgument } from './captures/arguments'
import { type Paging, readPaging } from './captures/paging'
import { readsContext } from './fetch/context'
import { resolveFunction } from './fetch/function'
import { type FunctionFacts, readFunction } from './function-facts'
import { type Query, readQuery } from './query'
import { findHazards } from './warnings/hazards'
import { findKeyAsInput, findKeyPositions } from './warnings/key-reads'
import { findReplacedFunction } from './warnings/replaced-function'
import { type KeyForm, formOf, isDelegated } from './written/form'
import { type WrittenKey, readWrittenKey, reportLack } from './written/missing'

/** `all ? list : search` gets the key of whichever function it chooses. */
export type Choice = { query: Query } | { test: Term; whenTrue: Choice; whenFalse: Choice }

export type Reading = { site: Site; problems: Diagnostic[] } & (
  | { outcome: 'untouched'; facts: FunctionFacts | undefined }
  | { outcome: 'generated'; choice: Choice; tracking?: Tracking | undefined }
  | {
      outcome: 'completed'
      key: Node
      form: KeyForm
      written: WrittenKey
      facts: FunctionFacts
      paging: Paging | undefined
    }
)

export const queriesOf = (choice: Choice): Query[] =>
  'query' in choice ? [choice.query] : [...queriesOf(choice.whenTrue), ...queriesOf(choice.whenFalse)]

function capturesOf(choice: Choice): Capture[] {
  if (!('query' in choice))
    return [...capturesIn([choice.test]), ...capturesOf(choice.whenTrue), ...capturesOf(choice.whenFalse)]
  const { query } = choice
  const start = query.paging?.start ? [query.paging.start] : []
  return [
    ...capturesIn([...(query.client ? [query.client] : []), ...query.arguments, ...query.via, ...start]),
    ...query.captures,
  ]
}

const isError = ({ level }: Diagnostic): boolean => level === 'error'
const demote = (diagnostic: Diagnostic): Diagnostic => ({ ...diagnostic, level: 'warning' })

export function readSite(site: Site, compiledFunctions: Node[], file: SourceFile): Reading {
  const { label, target } = site
  const key = site.prefix ? undefined : site.key
  const isCompiled = isWithin(compiledFunctions, site.anchor)
  // React Compiler moves an empty key into a temporary.
  const form = formOf(
    isCompiled && key ? (candidatesOf(key).find(({ node }) => node.kind === 'array')?.node ?? key) : key,
  )
  if (form === 'compiled' || (form !== 'empty' && (isCompiled || target.adapter))) {
    return { outcome: 'untouched', site, facts: undefined, problems: [] }
  }
  if (key && form !== 'empty') return readWritten(site, key, form, file)
  if (isCompiled) return refuse(site, [diagnose('compiled-input', label)], file)
  const unsupported = findUnsupported(site, file)
  if (unsupported) return refuse(site, [unsupported], file)

  const problems = [...findReplacedFunction(site.anchor), ...findKeyPositions(site)]
  const queryFn = file.framework ? derivedFunctionOf(site.fn, file.framework) : site.fn
  const choice = readChoice(queryFn, site, problems, file, { left: 16 })
  const tracking = readTracking(site, queryFn, capturesOf(choice), problems, file)
  return problems.some(isError)
    ? refuse(site, problems.filter(isError), file)
    : { outcome: 'generated', site, choice, tracking, problems }
}

/** Where a key may arrive by spread, the build worked without the plugin, and must still. */
function refuse(site: Site, errors: Diagnostic[], file: SourceFile): Reading {
  const problems =
    site.spreads.length === 0 || site.prefix
      ? errors
      : isInCustomTarget(site.anchor, file)
        ? []
        : errors.map(demote)
  return { outcome: 'untouched', site, facts: undefined, problems }
}

/** The callers of a wrapper named in `targets` get the keys, which then arrive here. */
function isInCustomTarget(anchor: Node, file: SourceFile): boolean {
  const declaration = parentOf(ownerOf(anchor))
  if (declaration.kind !== 'declare') return false
  const name = child(declaration, 0)
  return (
    customTargetOf({ root: name, steps: [] }, file) !== undefined ||
    file.options.targets.some((target) => target.name === name.binding?.exportedAs)
  )
}

function readChoice(
  queryFn: Node,
  site: Site,
  problems: Diagnostic[],
  file: SourceFile,
  branches: { left: number },
): Choice {
  const { anchor, label } = site
  const fn = resolveFunction(queryFn)
  if (fn.kind === 'conditional' && branches.left-- > 0) {
    const test = readArgument(child(fn, 0), outerScope(anchor, file)).value
    if (typeof test === 'object') {
      problems.push(...findHazards(capturesIn([test]), anchor, file).filter(isError))
      const whenTrue = readChoice(child(fn, 1), site, problems, file, branches)
      return { test, whenTrue, whenFalse: readChoice(child(fn, 2), site, problems, file, branches) }
    }
  }
  const paging = site.target.isInfinite ? readPaging(site, fn, file) : undefined
  const facts = readFunction(fn, anchor, label, file)
  const query = readQuery(facts, paging, file)
  for (const problem of query.problems) problems.push(problem)
  problems.push(...findKeyAsInput(facts, label))
  const meta = site.options.find((member) => member.kind === 'property' && keyName(member) === 'meta')
  const varies = meta && findDescendant(meta, ({ binding }) => binding !== undefined && isVariable(binding))
  if (varies && readsContext(fn, 'meta')) problems.push(diagnose('hidden-input', label, 'meta'))
  return { query }
}

function readWritten(site: Site, key: Node, form: KeyForm, file: SourceFile): Reading {
  const facts = readFunction(site.fn, site.anchor, site.label, file)
  const paging = site.target.isInfinite && form === 'nameless' ? readPaging(site, facts.fn, file) : undefined
  const written = readWrittenKey(key, facts, paging, file)
  const untouched = (problems: Diagnostic[]): Reading => ({ outcome: 'untouched', site, facts, problems })
  const found = [...facts.problems, ...written.problems]
  if (found.some(isError)) {
    return untouched(
      found
        .filter((problem) => isError(problem) && !(problem.code === 'opaque-query-fn' && isDelegated(key)))
        .map(demote),
    )
  }

  // A name that the user wrote is what tells one receiver from another.
  const problems = found.filter(({ code }) => form === 'nameless' || code !== 'opaque-receiver')
  if (form === 'fixed' || file.options.writtenKeys === 'keep') {
    const kept = problems.filter(({ code }) => code === 'hidden-input' || code === 'self-set-state')
    return untouched([
      ...kept,
      ...reportLack('missing-dependency', key, [...written.missing, ...written.unaddable]),
    ])
  }
  problems.push(...reportLack('missing-dependency', key, written.unaddable))
  if (form === 'named' && written.missing.length === 0) return untouched(problems)
  if (form === 'named') problems.push(...reportLack('key-completed', key, written.missing))
  return { outcome: 'completed', site, key, form, written, facts, paging, problems }
}
