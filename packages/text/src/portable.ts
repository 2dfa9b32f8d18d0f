// The part of this package that runs in a browser. The caller brings the parser.
export { parseWithBabel } from './parse-babel'
export { Printer } from './print'
export { splicePlan } from './splice'
export { KeyPrinter } from './key-printer'
export { scriptOf } from './script-text'
