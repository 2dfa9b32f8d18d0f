// Compares what a query's function reads with what its written key holds.
import {
  type Capture,
  type Term,
  constantValueOf,
  isCredential,
  isFunction,
  isNamedLikeCode,
  lastNameOf,
  pathOf,
  showPath,
} from '@query-autokey/core'
import {
  type Declared,
  type Key,
  KeyReader,
  type Project,
  type Shape,
  holderOf,
  idOf,
  isVariable,
  leavesOf,
  variablesOf,
} from '@query-autokey/project'

export const isWhole = ({ use }: Capture): boolean => use === 'value' || use === 'receiver'
export const isKeptOut = ({ path }: Capture): boolean =>
  isNamedLikeCode(lastNameOf(path).replace(/(?<=.)Context$/, '')) || isCredential(lastNameOf(path))

export class Comparison {
  private readonly holders: ((value: Shape) => boolean)[]
  private readonly isTested: (value: Shape) => boolean
  private readonly reader: () => KeyReader

  constructor(
    private readonly declared: Declared,
    readonly forms: Key[],
    private readonly project: Project,
  ) {
    this.reader = () => new KeyReader(project.definitions)
    // A query waits under `[]` until it has its variables.
    this.holders = forms.filter((form) => form.length > 0).map(holderOf)
    this.isTested = holderOf(this.tests())
  }

  tests = (): Shape[] => this.declared.tests.map((test) => this.reader().ofValue(test))
  /** An element that is written as the same path is the same value, however that was computed. */
  valueOf = ({ path }: Capture): Shape => {
    const isSame = ({ ref }: Shape): boolean => {
      const own = ref && pathOf(ref.node)
      return (
        own !== undefined &&
        own.root.binding === path.root.binding &&
        path.steps.length > 0 &&
        showPath(own) === showPath(path)
      )
    }
    return this.forms.flat().find(isSame) ?? this.reader().ofPath(path, this.declared.file)
  }

  /** In `page ? ['rows', page] : ['rows']`, the second form also says what `page` is. */
  isHeld = (value: Shape): boolean =>
    this.holders.every((holds) => holds(value)) ||
    (this.holders.some((holds) => holds(value)) && this.isTested(value))

  /** The author keyed `task.id` or `task ?? ''`, and the function takes `task`. */
  isStoodFor(capture: Capture): boolean {
    const value = this.valueOf(capture)
    return (
      value.kind === 'variable' &&
      variablesOf(this.forms.flat()).some(({ id }) => id !== value.id && id.includes(value.id))
    )
  }

  /** The captures that would bring into the key what the author kept out. With `page + 1` in both keys, `page` is none. */
  newcomersIn(part: Term): Capture[] {
    if (part.capture) return this.isNew(part.capture) ? [part.capture] : []
    const shapes = this.reader().ofTerms([part], this.declared.file)
    const isHeld = shapes.every((shape) => isVariable(shape) && this.isHeld(shape))
    return isHeld ? [] : part.parts.flatMap((it) => this.newcomersIn(it))
  }

  isNew = (capture: Capture): boolean => {
    if (capture.use === 'service')
      return capture.inputs.some((input) => !isNamedLikeCode(lastNameOf(input.path)) && this.isNew(input))
    const value = this.valueOf(capture)
    if (this.isHarmless(capture, value)) return false
    const written = new Set(leavesOf(this.forms.flat()).map(idOf))
    // What is read from another module may be a secret, though the source spells it out.
    const isFar = ({ kind, ref }: Shape): boolean =>
      kind === 'literal' && (ref?.file ?? this.declared.file) !== this.declared.file
    const isModuleLevel =
      !capture.path.root.binding?.isLocal || capture.path.root.binding.imported !== undefined
    const isSpelledOut = leavesOf([value]).every(
      (leaf) => leaf.kind !== 'literal' || written.has(leaf.text) || !(isModuleLevel || isFar(leaf)),
    )
    return !(this.isHeld(value) && isSpelledOut) && !(isKeptOut(capture) && !isWhole(capture))
  }

  /** A function stands as its name. An enum's member, a truth value and the file's own number are as public as code. */
  private isHarmless({ path }: Capture, value: Shape): boolean {
    const { file } = this.declared
    const { binding } = path.root
    if (!binding || (binding.isLocal && !binding.imported)) return false
    if (value.kind === 'literal' && /^(true|false|null|undefined)$/.test(value.text)) return true
    if (constantValueOf(binding)?.kind === 'number') return true
    const definitionOf = (steps: string[]) =>
      this.project.definitions.of(file, { root: path.root, steps }).found?.value
    const own = definitionOf(path.steps)
    return (own !== undefined && isFunction(own)) || definitionOf(path.steps.slice(0, -1))?.kind === 'enum'
  }
}
