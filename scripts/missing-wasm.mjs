import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { WASM } from './build-wasm.mjs'
import { root } from './commands.mjs'

/**
 * Wasm puts a length before each name and section, in groups of seven bits.
 * @param {number[]} bytes Fewer than 16,384.
 */
const sized = (bytes) => [(bytes.length & 0x7f) | 0x80, bytes.length >> 7, ...bytes]

/** @param {string} text */
const name = (text) => sized([...Buffer.from(text)])

/**
 * npm hides what an install script prints, and SWC's own error would not say why the plugin is absent. So its
 * place is taken by a module that imports a function whose name is the notice. SWC prints that as it fails.
 * @param {string} notice
 */
export function writeMissingWasmNotice(notice) {
  const header = [0, ...Buffer.from('asm'), 1, 0, 0, 0]
  const oneEmptySignature = [1, ...sized([1, 0x60, 0, 0])]
  const oneImport = [2, ...sized([1, ...name('query-autokey'), ...name(notice), 0, 0])]
  mkdirSync(dirname(join(root, WASM)), { recursive: true })
  writeFileSync(join(root, WASM), Buffer.from([...header, ...oneEmptySignature, ...oneImport]))
}
