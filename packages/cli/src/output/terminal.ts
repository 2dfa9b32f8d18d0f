import picocolors from 'picocolors'

export type Colours = ReturnType<typeof picocolors.createColors>

export function coloursFor(stream: NodeJS.WriteStream): Colours {
  // An undefined argument would let the library decide, and it colours CI logs and Windows pipes.
  return picocolors.createColors(
    Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  )
}

/** A key's text must not move the cursor, or turn a line about. */
export const visible = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

export function printLines(stream: NodeJS.WriteStream, lines: string[]): void {
  if (lines.length > 0) stream.write(`${lines.join('\n')}\n`)
}

export function printJson(value: object): void {
  printLines(process.stdout, [JSON.stringify(value, undefined, 2)])
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`
}
