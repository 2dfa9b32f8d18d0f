import { type Term, isAccessorStep, showPath, term } from '@query-autokey/core'
import { Printer } from './print'

/** Prints what a key holds, without the code that guards and encodes it. */
export class KeyPrinter extends Printer {
  override print(code: Term): string {
    if (!code.capture) return code.kind === 'keyword' ? code.text : super.print(code)
    const { path, use } = code.capture
    const read = path.steps.reduce(
      (object, step) => term('optional', step, [object]),
      term('variable', path.root.text),
    )
    return `${use === 'truth' ? '!!' : ''}${path.steps.some(isAccessorStep) ? showPath(path) : super.print(read)}`
  }
}
