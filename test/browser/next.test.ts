import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkNextApp } from './next-checks'
import { replaceIn, withCopy } from './support/project'

jest.setTimeout(600_000)

/** React Compiler leaves a cache check between the two strings that start and end the list's markup. */
function browserCodeOfList(folder) {
  const chunks = join(folder, '.next/static/chunks')
  return readdirSync(chunks, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(chunks, file), 'utf8'))
    .find((code) => code.includes('"Previous"'))
}

test.each([
  ['on', true],
  ['off', false],
])('the Next example does not fetch prefetched data again, with React Compiler %s', (state, isOn) =>
  withCopy('next', async (folder) => {
    replaceIn(folder, 'next.config.ts', 'reactCompiler: true', `reactCompiler: ${isOn}`)
    await checkNextApp(folder)
    expect(/\[\d+\]!==/.test(browserCodeOfList(folder))).toBe(isOn)
  }),
)
