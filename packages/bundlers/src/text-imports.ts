// A source file that is imported as text or as an asset never runs, and must arrive as it was written.
import { extname } from 'node:path'
import type { BuildOptions, OnLoadArgs } from 'esbuild'

/** Turbopack fills in only a part of it. */
interface LoaderContext {
  _module?: { type?: string } | null
  loaders?: { path?: string }[]
}

/** `?raw` alone means nothing to webpack and Rspack. The rule that it selects decides. */
export const isTextInWebpack = ({ _module, loaders = [] }: LoaderContext): boolean =>
  Boolean(_module?.type?.startsWith('asset')) ||
  loaders.some(({ path = '' }) => /[\\/]raw-loader[\\/]/.test(path))

export const isTextInEsbuild = (module: OnLoadArgs, { loader }: BuildOptions): boolean =>
  module.with?.type !== undefined || !/^([jt]sx?|default)$/.test(loader?.[extname(module.path)] ?? 'default')

export const isTextInVite = (id: string): boolean => /[?&](raw|url)(&|$)/.test(id)
