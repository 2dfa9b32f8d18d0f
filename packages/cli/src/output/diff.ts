import type { Text } from '@query-autokey/project'
import { FILE_HEADERS_ONLY, createTwoFilesPatch } from 'diff'
import { showFile } from '../findings'
import { coloursFor } from './terminal'

export function diffOf({ path, code }: Text, changed: string): string {
  const name = showFile(path)
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY }
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, code, changed, undefined, undefined, options)
}

export function printDiff(diff: string): void {
  const { green, red, cyan } = coloursFor(process.stdout)
  const paint = (line: string): string =>
    (line.startsWith('+') ? green : line.startsWith('-') ? red : cyan)(line)
  process.stdout.write(diff.replace(/^[-+@].*/gm, paint))
}
