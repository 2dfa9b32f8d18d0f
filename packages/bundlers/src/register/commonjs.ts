import Module from 'node:module'
import { pathOf } from '../sources'
import { codeFor, keyedFile } from './keyed'
import { offer, withdraw } from './reads'

interface Loading {
  load(this: Loading, filename: string, ...rest: unknown[]): unknown
  _compile(this: Loading, code: string, ...rest: unknown[]): unknown
}

/** `load` stands outside every handler of an extension, so the order in which those were added does not matter. */
export function hookRequire(): void {
  const prototype = Module.prototype as unknown as Loading
  const { load } = prototype
  prototype.load = function (filename, ...rest) {
    const keyed = keyedFile(pathOf(filename))
    if (!keyed) return load.call(this, filename, ...rest)
    const compile = this._compile
    this._compile = function (code, ...others) {
      // The module itself must read what is on the disk.
      withdraw(keyed)
      return compile.call(this, codeFor(keyed, code), ...others)
    }
    offer(keyed)
    try {
      return load.call(this, filename, ...rest)
    } finally {
      withdraw(keyed)
    }
  }
}
