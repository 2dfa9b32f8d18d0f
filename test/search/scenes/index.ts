// A scene is a small program of one kind, whose right outcome is known from how it was written.
// Each is a function of the generator and the three inputs, and gives:
//   `body`, the statements of a component that end in its query, and `top`, those of its module
//   `expected`, which `expectations.ts` checks beside the properties of every program
import { preambleFor } from '../preamble'
import { code, joined } from '../spelling'
import { collection, innerEnum, pageState } from './inputs'
import { secretArgument, secretField } from './secrets'
import { guardingState, writtenState } from './state'
import { handedKey, positionalRead, serverValue } from './warnings'
import { defaultedSpread, derivedLocal, mixedLocal } from './written'

export const SCENES = {
  derivedLocal,
  mixedLocal,
  defaultedSpread,
  writtenState,
  guardingState,
  secretField,
  secretArgument,
  innerEnum,
  pageState,
  collection,
  handedKey,
  positionalRead,
  serverValue,
}

export function sceneProgram(generator, name) {
  const inputs = ['a', 'b', 'c'].map((input) => ({ name: input, id: generator.count++, kind: 'data' }))
  const { top = '', body, expected = {} } = SCENES[name](generator, inputs)
  const rest = code`let mode
export function setMode(given) { mode = given }
${top}
function use(${joined([generator.fixed.remote, ...inputs])}) {
${body}
}
export const render = use`
  return { program: [preambleFor(rest), rest], expected }
}
