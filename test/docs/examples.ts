// A code block is an example when it holds any of these comments:
//
//   // Options: {…}      the plugin's options, as JSON
//   // You write         what stands above it belongs to both halves
//   // It runs as        the same calls with no plugin; `ID` stands for any id
//   // warning: <code>   or `error:`, at the end of the line that raises it
import { join } from 'node:path'
import { root } from '../support/compile'
import { codeBlocksOf, pages } from './pages'

const BEFORE = /^ *\/\/ You write.*/m
const AFTER = /^ *\/\/ It runs as.*/m
const MARK = /\/\/ (error|warning): ([a-z-]+)$/m

function readExample({ code, place, language }) {
  const [source, result] = code.split(AFTER)
  const [shared] = source.split(BEFORE)
  const marks = source.split('\n').flatMap((text, index) => {
    const [, level, name] = MARK.exec(text) ?? []
    return name ? [{ line: index + 1, level, code: name }] : []
  })
  return {
    place,
    filename: join(root, 'app', language === 'ts' ? 'example.ts' : 'example.tsx'),
    options: JSON.parse(/^\/\/ Options: (\{.*\})/m.exec(code)?.[1] ?? '{}'),
    code: source,
    isPair: BEFORE.test(code) || AFTER.test(code),
    after: result && BEFORE.test(source) ? shared + result : undefined,
    marks,
  }
}

export const examples = pages
  .flatMap(codeBlocksOf)
  .filter(({ code }) => [BEFORE, AFTER, MARK].some((comment) => comment.test(code)))
  .map(readExample)
