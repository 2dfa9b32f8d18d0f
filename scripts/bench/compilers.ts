// Each host, with our plugin or with one that does nothing.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { type PluginItem, transformSync as babelTransform } from '@babel/core'
import { transformSync as swcTransform } from '@swc/core'
import { ROOT } from './measure'

export interface Source {
  filename: string
  code: string
}

export const load = createRequire(join(ROOT, 'package.json'))

/** The searches for warnings still run. Only their printing, which depends on the terminal, is left out. */
export const QUIET = { diagnostics: { 'key-completed': 'off', 'hidden-input': 'off' } }

/** With no `presets`, Babel only parses and prints, which is the cheapest baseline there is. */
export function withBabel(plugin: PluginItem, { filename, code }: Source, presets: string[] = []): string {
  const syntax = filename.endsWith('x') ? (['typescript', 'jsx'] as const) : (['typescript'] as const)
  const options = {
    filename,
    cwd: ROOT,
    envName: 'production',
    configFile: false,
    babelrc: false,
    compact: false,
  }
  return (
    babelTransform(code, { ...options, parserOpts: { plugins: [...syntax] }, plugins: [plugin], presets })
      ?.code ?? ''
  )
}

type WasmPlugin = [path: string, options: Record<string, unknown>]

export function withSwc(plugin: WasmPlugin, { filename, code }: Source): string {
  const experimental = { plugins: [plugin], cacheRoot: join(ROOT, 'node_modules/.cache/swc') }
  const parser = { syntax: 'typescript', tsx: filename.endsWith('x') } as const
  const jsc = { parser, target: 'esnext', experimental } as const
  return swcTransform(code, { filename, envName: 'production', swcrc: false, jsc }).code
}
