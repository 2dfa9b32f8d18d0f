// The plugin's edits are meant for a compiler's output. These adjust them for source that people keep.
import {
  type Edit,
  type KeyOf,
  type Node,
  type Reading,
  type Term,
  calledName,
  child,
  fieldTerm,
  keyName,
  lookUp,
  methodOf,
  parentOf,
  readsKey,
  term,
} from '@query-autokey/core'
import { type Planned, sourceText } from '@query-autokey/project'
import type { Printer } from '@query-autokey/text'
import type { WantedImport } from '../rewrite/imports'
import { QUERY_CORE, REACT_QUERY, typingPackageOf } from './tanstack'
import { TypedTerms, verbatim } from './typed-terms'

/** These take a filter, and give nothing whose type the key decides. */
const FILTER_TAKERS = /^((invalidate|refetch|cancel|remove|reset)Queries|isFetching|useIsFetching)$/

function isOnlyFilter(call: Node): boolean {
  const parent = parentOf(call)
  const taker = parentOf(
    parent.kind === 'property' && keyName(parent) === 'queryKey' ? parentOf(parent) : call,
  )
  return FILTER_TAKERS.test(methodOf(taker) ?? calledName(taker))
}

export const isTypeScript = ({ path }: { path: string }): boolean => /\.[cm]?tsx?$/.test(path)

/** The options in `{ ...options, queryKey }` were typed for their own key, which the new one must not contradict. */
function withUntypedKey(object: Term, printer: Printer): Term {
  const parts = object.parts.map((part) => {
    const key = part.kind === 'field' ? part.parts[1] : undefined
    return key ? fieldTerm('queryKey', verbatim(`(${printer.print(key)}) as never`)) : part
  })
  return { ...object, parts }
}

export class Adapter {
  readonly imports: WantedImport[] = []
  private readonly isTypeScript: boolean
  private readonly hasRuntime: boolean

  constructor(
    private readonly file: Planned,
    private readonly printer: Printer,
  ) {
    this.isTypeScript = isTypeScript(file)
    this.hasRuntime = file.plan.file.options.runtime
  }

  adapt(original: Edit): Edit {
    const { plan } = this.file
    const { action, node } = original
    const typed = new TypedTerms(this.printer, node, this.hasRuntime)
    const edit = this.isTypeScript
      ? { ...original, terms: original.terms.map((it) => typed.rewrite(it)) }
      : original
    const keyOf = plan.keyOfs.find(({ call }) => call === node)
    if (keyOf) return this.adaptKeyOf(keyOf, edit)
    const isSpread = plan.readings.some(({ site }) => site.spreads.some(({ value }) => value === node))
    if (isSpread && this.isTypeScript && !this.hasRuntime)
      return { ...edit, terms: edit.terms.map((it) => withUntypedKey(it, this.printer)) }
    const reading = plan.readings.find(({ site }) => site.anchor === node || site.key === node)
    if (!this.isTypeScript || !reading) return edit
    if (action === 'append') return { ...edit, terms: this.keepKeyType(reading, edit.terms) }

    // TypeScript refuses a field that a later spread surely overwrites, but not a spread that it overwrites.
    const isOverwritten = action === 'prepend' && node.kind === 'object' && reading.site.spreads.length > 0
    if (!isOverwritten || this.hasRuntime) return edit
    return { ...edit, terms: [term('spread', '', [term('object', '', edit.terms)])] }
  }

  /** A function that reads its key was checked against the written one, so what is appended must not change the type. */
  private keepKeyType(reading: Reading, tail: Term[]): Term[] {
    if (reading.outcome !== 'completed') return tail
    const { key, facts } = reading
    const assertion = this.file.code.slice(key.source?.end ?? 0, key.slot?.end ?? 0)
    if (!readsKey(facts.fn) && /^(\s*as\s+const)?$/.test(assertion)) return tail
    const [first, second] = tail
    let list = first?.kind === 'spread' && !second ? first.parts[0] : undefined
    if (!list && this.hasRuntime) list = this.file.plan.edits.call('$key', term('array', '', tail))
    if (list) return [verbatim(`...(${this.printer.print(list)} as [])`)]
    // A name stays at the top level, where a second run sees that the key has one.
    return tail.map((part) => {
      const code = this.printer.list([part])
      return verbatim(part.kind === 'string' ? `${code} as never` : `...([${code}] as unknown as [])`)
    })
  }

  private adaptKeyOf({ call, query }: KeyOf, edit: Edit): Edit {
    const { edits, readings } = this.file.plan
    let key = edit.terms[0] as Term
    // As an array it would be a written key, which the plugin completes.
    if (key.kind === 'array' && readings.some(({ site }) => site.key === call))
      key = this.hasRuntime ? edits.call('$key', key) : term('call', '', [term('member', 'slice', [key])])
    if (query && this.isTypeScript && !isOnlyFilter(call)) key = this.withDataType(key, call)
    // A cast around the call stays.
    return { ...edit, node: { ...call, slot: call.source }, terms: [key] }
  }

  /** `keyOf(() => getUser(id))` types `getQueryData` and `setQueryData`, and so must what replaces it. */
  private withDataType(key: Term, call: Node): Term {
    const fn = verbatim(sourceText(child(call, 1), this.file))
    const source = typingPackageOf(this.file)
    if (source === REACT_QUERY) {
      const options = term('object', '', [fieldTerm('queryKey', key), fieldTerm('queryFn', fn)])
      const tagged = term('call', '', [verbatim(this.nameOf(source, 'queryOptions', call)), options])
      return term('member', 'queryKey', [tagged])
    }
    const fetch = this.file.plan.keyOfs.find((keyOf) => keyOf.call === call)?.origin?.path
    if (source !== QUERY_CORE || !fetch) return key
    const data = `Awaited<ReturnType<typeof ${[fetch.root.text, ...fetch.steps].join('.')}>>`
    const tag = `import(${this.printer.string(source)}).DataTag<readonly unknown[], ${data}>`
    return verbatim(`(${this.printer.print(key)} as unknown as ${tag})`)
  }

  /** The local name of an export, which is imported unless it is in reach already. */
  private nameOf(source: string, name: string, at: Node): string {
    const imported = lookUp(name, at)?.imported
    if (imported?.source === source && imported.name === name) return name
    const earlier = this.imports.find((wanted) => wanted.source === source && wanted.name === name)
    if (earlier) return earlier.local
    let local = name
    const { variables } = this.file.plan.file.outline
    for (let suffix = 2; variables.some(({ text }) => text === local); suffix++) local = `${name}${suffix}`
    this.imports.push({ source, name, local })
    return local
  }
}
