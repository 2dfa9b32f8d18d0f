// Rewrites the code of a key so that it type-checks where the query function did. Its value stays the same.
import { type Node, type Path, type Term, term } from '@query-autokey/core'
import type { Printer } from '@query-autokey/text'
import { mayBeRefused, mayBeUnassigned, mayLackProperties } from './narrowing'

export const verbatim = (code: string): Term => term('generated', code)

function pathAt({ kind, text, parts: [first], node }: Term): Path | undefined {
  if (node) return { root: node, steps: [] }
  const base = kind === 'optional' && first ? pathAt(first) : undefined
  return base && { root: base.root, steps: [...base.steps, text] }
}

function pathsIn(code: Term): Path[] {
  const path = pathAt(code)
  return path ? [path] : code.parts.flatMap(pathsIn)
}

/** Whether it asks anything of the types of its operands. */
function isDemanding({ kind, text, parts }: Term): boolean {
  if (kind === 'binary') return !['&&', '||', '??'].includes(text)
  if (kind === 'unary') return !['!', 'typeof', 'void'].includes(text)
  return kind === 'index' || (kind === 'object' && parts.some((part) => part.kind === 'spread'))
}

export class TypedTerms {
  constructor(
    private readonly printer: Printer,
    private readonly anchor: Node,
    private readonly hasRuntime: boolean,
  ) {}

  rewrite(code: Term, isLoosened = false): Term {
    const path = pathAt(code)
    if (path) return this.rewritePath(path, isLoosened)
    if (code.kind === 'object' && !isLoosened) {
      const loosens = (part: Term): boolean => part.kind === 'spread' && this.isDoubtful(code, part)
      return { ...code, parts: code.parts.map((part) => this.rewrite(part, loosens(part))) }
    }
    const loosens = isLoosened || (isDemanding(code) && this.isDoubtful(code, code))
    return { ...code, parts: code.parts.map((part) => this.rewrite(part, loosens)) }
  }

  private isDoubtful({ kind, text, parts }: Term, operands: Term): boolean {
    // The plugin reads this option from whatever is spread, whether or not its type has it.
    if (kind === 'index' && parts[1]?.text === 'initialPageParam') return true
    // The runtime's `$scalar` takes `null` and `undefined` out of an operand's type.
    const allowsNullish =
      kind === 'object' || /^[=!]=/.test(text) || (this.hasRuntime && !text.startsWith('in'))
    return pathsIn(operands).some((path) => mayBeRefused(path, this.anchor, allowsNullish))
  }

  private rewritePath(path: Path, isLoosened: boolean): Term {
    const { root, steps } = path
    let code: Term = { ...term('variable', root.text), node: root }
    if (mayBeUnassigned(root)) code = verbatim(`${root.text}!`)
    if (isLoosened || mayLackProperties(path, this.anchor))
      code = verbatim(`(${this.printer.print(code)} as any)`)
    return steps.reduce((object, step) => {
      if (!step.startsWith('#')) return term('optional', step, [object])
      // TypeScript allows no private name in an optional chain.
      const owner = object.kind === 'optional' ? verbatim(`(${this.printer.print(object)})!`) : object
      return term('member', step, [owner])
    }, code)
  }
}
