import type { Node } from '../outline/node'
import type { SourceFile } from '../source-file'
import { type Term, term } from '../term'

/** One change to the source. `prepend` and `append` add members to an object, an array or a block. */
export interface Edit {
  action: 'replace' | 'prepend' | 'append' | 'remove'
  node: Node
  terms: Term[]
}

/** Gathers the edits of one file, and gives out names that are free in it. */
export class Edits {
  readonly list: Edit[] = []
  /** The local name of each runtime export that the edits use. */
  readonly helpers = new Map<string, string>()
  /** The local name of each module that the edits use whole. */
  readonly modules = new Map<string, string>()
  /** Numbers the queries that a development build inspects. */
  inspectionCount = 0
  private readonly readers = new Map<string, string>()
  private readonly taken: Set<string>
  private readonly lastSuffixes = new Map<string, number>()
  private readonly blockEdits = new Map<string, Edit>()
  private readonly parameters = new Map<string, string>()
  private readonly namePrefix: string

  /** `helperPrefix` stands before the local name of each helper. */
  constructor(
    { outline, framework }: SourceFile,
    private readonly helperPrefix = '',
  ) {
    this.namePrefix = framework?.namePrefix ?? ''
    this.taken = new Set(outline.variables.filter(({ text }) => text.includes('$')).map(({ text }) => text))
  }

  /** A node gets at most one edit of each kind, so that emitters need no order between them. */
  add(action: Edit['action'], node: Node, ...terms: Term[]): void {
    const isBlock = node.kind === 'block' || node.kind === 'program'
    const place = `${action} ${node.order}`
    const earlier = isBlock ? this.blockEdits.get(place) : undefined
    if (earlier) return void earlier.terms.push(...terms)
    const edit = { action, node, terms }
    this.list.push(edit)
    if (isBlock) this.blockEdits.set(place, edit)
  }

  helper(name: string): Term {
    const local = this.helpers.get(name) ?? this.freeName(name, this.helperPrefix)
    this.helpers.set(name, local)
    return term('generated', local)
  }

  module(source: string): Term {
    const local = this.modules.get(source) ?? this.freeName('$module', this.helperPrefix)
    this.modules.set(source, local)
    return term('generated', local)
  }

  /** The name of a parameter that generated functions declare. */
  parameter(wanted: string): string {
    const name = this.parameters.get(wanted) ?? this.freeName(wanted)
    this.parameters.set(wanted, name)
    return name
  }

  call(name: string, ...args: Term[]): Term {
    return term('call', '', [this.helper(name), ...args])
  }

  /** Declares `const $city = () => city` at the top of `block`, and gives `$city()`. */
  readThrough(block: Node, variable: Term): Term {
    const key = `${block.order} ${variable.text}`
    let name = this.readers.get(key)
    if (name === undefined) {
      name = this.freeName(`$${variable.text}`)
      this.readers.set(key, name)
      this.add('prepend', block, term('constant', name, [term('thunk', '', [variable])]))
    }
    return term('call', '', [term('generated', name)])
  }

  private freeName(bare: string, prefix = ''): string {
    const wanted = prefix + this.namePrefix + bare
    let name = wanted
    let suffix = this.lastSuffixes.get(wanted) ?? 1
    while (this.taken.has(name)) name = `${wanted}${++suffix}`
    this.lastSuffixes.set(wanted, suffix)
    this.taken.add(name)
    return name
  }
}
