// One lowering for Babel's tree and for ESTree, as oxc-parser, espree and typescript-eslint give it.
export { lowerProgram } from './program'
export { assertionsOn } from './wrappers'
export { type Of, type Tree, isDirective, statementsOf } from './tree'
