import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/compile'

const CODE_BLOCK = /^ *```(\w*)\n([^]*?)^ *```/gm

export const readPage = (path) => readFileSync(join(root, path), 'utf8')
const proseOf = (text) => text.replace(CODE_BLOCK, '')

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

export function codeBlocksOf(page) {
  const text = readPage(page)
  return [...text.matchAll(CODE_BLOCK)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    place: `${page}:${text.slice(0, index).split('\n').length}`,
  }))
}

/** The anchors that GitHub gives a page's headings. */
export const anchorsOf = (page) =>
  [...proseOf(readPage(page)).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )

export function relativeLinksOf(page) {
  const prose = proseOf(readPage(page)).replace(/`[^`\n]*`/g, '')
  return [...prose.matchAll(/\]\(([^)\s]+)\)/g)].map(([, link]) => link).filter((link) => !/^\w+:/.test(link))
}
