import type { ResolvedConfig } from 'vite'

/**
 * Whether a hook's context is that of a Vite build with no source maps, the default. Making them for nothing would be
 * a tenth of the adapter's time. Before Vite 6 the context does not tell, and they are always made.
 */
export function writesNoMaps(context: object): boolean {
  const { environment } = context as { environment?: { config: ResolvedConfig } }
  if (environment?.config.command !== 'build') return false
  const { sourcemap, rollupOptions } = environment.config.build
  return !sourcemap && ![rollupOptions.output].flat().some((output) => output?.sourcemap)
}
