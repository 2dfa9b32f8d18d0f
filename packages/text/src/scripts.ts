// Finds the scripts of a component file. All else is blanked, so that each position in them is true of the file.
import { createRequire } from 'node:module'
import { resolve } from 'node:path'

export interface Script {
  /** It ends where the last script does. */
  text: string
  /** A name whose extension tells the dialect. */
  filename: string
}

interface Block {
  start: number
  end: number
  language: string | undefined
}

interface VueCompiler {
  parse(code: string, options: object): { descriptor: Record<'script' | 'scriptSetup', VueBlock | null> }
}

interface VueBlock {
  lang?: string
  loc: Record<'start' | 'end', { offset: number }>
}

interface SvelteCompiler {
  parse(code: string, options: object): Partial<Record<'module' | 'instance', SvelteBlock | null>>
}

interface SvelteBlock {
  start: number
  content: { start: number; end: number }
}

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?`
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|<svelte:head\b[^]*?</svelte:head\s*>|^<template\b[^]*?^</template\s*>|(<script${ATTRIBUTES}>)([^]*?)</script\s*>`,
  'gm',
)

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')
const languageOf = (tag: string): string | undefined => /\slang=["']?(\w+)/.exec(tag)?.[1]
const requireFrom = (filename: string): NodeJS.Require => createRequire(resolve(filename))

function scanBlocks(code: string): Block[] {
  return [...code.matchAll(MARKUP)].flatMap(({ index, 1: tag, 2: body = '' }) => {
    if (!tag || /\btype=["'][^"']*json/.test(tag)) return []
    const start = index + tag.length
    return { start, end: start + body.length, language: languageOf(tag) }
  })
}

function vueBlocks(code: string, filename: string): Block[] {
  const compiler = requireFrom(filename)('vue/compiler-sfc') as VueCompiler
  // Vue caches by these options, so what its own plugin then does to its descriptor cannot reach this one.
  const { script, scriptSetup } = compiler.parse(code, {
    sourceMap: false,
    prefixIdentifiers: false,
  }).descriptor
  return [script, scriptSetup].flatMap((block) =>
    block ? { start: block.loc.start.offset, end: block.loc.end.offset, language: block.lang } : [],
  )
}

function svelteBlocks(code: string, filename: string): Block[] {
  const compiler = requireFrom(filename)('svelte/compiler') as SvelteCompiler
  // Svelte would drop a byte order mark, and count from after it.
  const { module, instance } = compiler.parse(code.replace(/^\uFEFF/, ' '), { modern: true })
  return [module, instance].flatMap((block) => {
    if (!block) return []
    const { start, end } = block.content
    return { start, end, language: languageOf(code.slice(block.start, start)) }
  })
}

function blocksOf(code: string, filename: string): Block[] {
  if (!code.includes('<script')) return []
  try {
    const blocks = (filename.endsWith('.vue') ? vueBlocks : svelteBlocks)(code, filename)
    return blocks.sort((a, b) => a.start - b.start)
  } catch {
    // The framework is not installed, or the file needs a preprocessor before that can read it.
    return scanBlocks(code)
  }
}

/** The code of a `.vue` or `.svelte` file. Any other file is its own script. */
export function scriptOf(code: string, filename: string): Script {
  if (!/\.(vue|svelte)$/.test(filename)) return { text: code, filename }
  let text = ''
  let extension = 'js'
  for (const { start, end, language } of blocksOf(code, filename)) {
    const gap = blank(code.slice(text.length, start))
    // The second script must not continue the last statement of the first.
    text += (text ? gap.replace(/ $/, ';') : gap) + code.slice(start, end)
    if (language?.startsWith('t') && extension !== 'tsx') extension = language === 'tsx' ? 'tsx' : 'ts'
  }
  return { text, filename: `component.${extension}` }
}
