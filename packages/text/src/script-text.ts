// The scripts of a component file. All else is blanked, so that each position in them is true of the file.
export interface Script {
  /** It ends where the last script does. */
  text: string
  /** A name whose extension tells the dialect. */
  filename: string
}

export interface Block {
  start: number
  end: number
  language: string | undefined
}

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?`
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|<svelte:head\b[^]*?</svelte:head\s*>|^<template\b[^]*?^</template\s*>|(<script${ATTRIBUTES}>)([^]*?)</script\s*>`,
  'gm',
)

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')
export const languageOf = (tag: string): string | undefined => /\slang=["']?(\w+)/.exec(tag)?.[1]

export function scanBlocks(code: string): Block[] {
  return [...code.matchAll(MARKUP)].flatMap(({ index, 1: tag, 2: body = '' }) => {
    if (!tag || /\btype=["'][^"']*json/.test(tag)) return []
    const start = index + tag.length
    return { start, end: start + body.length, language: languageOf(tag) }
  })
}

/** Of an Astro page, only the front matter. Astro hands each `<script>` to the bundler as a module of its own. */
function astroBlocks(code: string): Block[] {
  const [whole = '', body = ''] = /^\s*---(\r?\n[^]*?\n)---/.exec(code) ?? []
  const end = whole.length - 3
  if (whole) return [{ start: end - body.length, end, language: 'ts' }]
  return /^\s*</.test(code) ? [] : [{ start: 0, end: code.length, language: 'ts' }]
}

/** The code of a `.vue`, `.svelte` or `.astro` file. Any other file is its own script. */
export function scriptOf(code: string, filename: string, findBlocks: typeof scanBlocks = scanBlocks): Script {
  if (!/\.(vue|svelte|astro)$/.test(filename)) return { text: code, filename }
  let text = ''
  let extension = 'js'
  for (const { start, end, language } of (filename.endsWith('.astro') ? astroBlocks : findBlocks)(code)) {
    const gap = blank(code.slice(text.length, start))
    // The second script must not continue the last statement of the first.
    text += (text ? gap.replace(/ $/, ';') : gap) + code.slice(start, end)
    if (language?.startsWith('t') && extension !== 'tsx') extension = language === 'tsx' ? 'tsx' : 'ts'
  }
  return { text, filename: `component.${extension}` }
}
