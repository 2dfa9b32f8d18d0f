import { COVERAGE_HINT, type Term, needsCoverageHint } from '@query-autokey/core'
import { Printer } from './print'

const hintFor = (code: Term): string => (needsCoverageHint(code) ? `/*${COVERAGE_HINT}*/ ` : '')

/** Keeps generated code out of coverage. oxc keeps a comment only before an argument, a field or a statement. */
export class HintingPrinter extends Printer {
  override print(code: Term): string {
    if (code.kind === 'field' || code.kind === 'constant') return hintFor(code) + super.print(code)
    if (code.kind !== 'call') return super.print(code)
    const [callee, ...args] = code.parts.map(
      (part, index) => (index > 0 ? hintFor(part) : '') + this.print(part),
    )
    return `${callee}(${args.join(', ')})`
  }
}
