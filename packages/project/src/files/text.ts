import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { positionAt } from '@query-autokey/core'
import { type Finding, type Place, errorAt, messageOf, showFile, startOfFile } from '../findings'

export interface Text {
  path: string
  /** With its byte-order mark, if it has one. */
  code: string
  /** `unknown` is read as bundlers read it: as UTF-8, with U+FFFD for each wrong byte. */
  encoding: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE' | 'unknown'
}

/** Without a byte-order mark, the zero bytes of a first character in ASCII give a wide encoding away. */
function encodingOf(bytes: Buffer): Text['encoding'] {
  const start = bytes.toString('hex', 0, 4)
  if (/^(fffe|(?!00)..00)0000/.test(start)) return 'UTF-32LE'
  if (/^0000(feff|00(?!00))/.test(start)) return 'UTF-32BE'
  if (/^(fffe|(?!00)..00)/.test(start)) return 'UTF-16LE'
  if (/^(feff|00(?!00))/.test(start)) return 'UTF-16BE'
  return isUtf8(bytes) ? 'UTF-8' : 'unknown'
}

function decodeUtf32(bytes: Buffer, isLittleEndian: boolean): string {
  let code = ''
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const point = isLittleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset)
    code += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)
  }
  return code
}

function decode(bytes: Buffer, encoding: Text['encoding']): string {
  if (encoding.startsWith('UTF-32')) return decodeUtf32(bytes, encoding === 'UTF-32LE')
  if (encoding.startsWith('UTF-16')) return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)
  return bytes.toString()
}

export function readText(path: string): Text {
  // Reading straight into a string is much the faster way, and nearly every file is done after it.
  const code = readFileSync(path, 'utf8')
  if (!code.includes('\ufffd') && !code.slice(0, 2).includes('\0')) return { path, code, encoding: 'UTF-8' }
  const bytes = readFileSync(path)
  const encoding = encodingOf(bytes)
  return { path, code: decode(bytes, encoding), encoding }
}

export function placeAt({ path, code }: Text, offset: number): Place {
  return { file: showFile(path), ...positionAt(offset, code) }
}

/** Says how a file is not UTF-8, and where that first shows. */
export function describeEncoding(text: Text): { place: Place; what: string } {
  if (text.encoding !== 'unknown')
    return { place: startOfFile(text.path), what: `This file is ${text.encoding}, not UTF-8` }
  return { place: placeAt(text, text.code.indexOf('\ufffd')), what: 'This file has bytes that are not UTF-8' }
}

export function unreadable(path: string, error: unknown): Finding {
  return errorAt('unreadable-file', startOfFile(path), {
    reason: `This cannot be read: ${messageOf(error)}.`,
    fix: 'Make it readable, or leave it out with --exclude.',
  })
}
