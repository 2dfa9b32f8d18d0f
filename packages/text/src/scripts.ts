// Has the framework's own parser find a component's scripts, where it is installed.
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { type Block, type Script, languageOf, scanBlocks, scriptOf as scriptWith } from './script-text'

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

const requireFrom = (filename: string): NodeJS.Require => createRequire(resolve(filename))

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

export const scriptOf = (code: string, filename: string): Script =>
  scriptWith(code, filename, () => blocksOf(code, filename))
