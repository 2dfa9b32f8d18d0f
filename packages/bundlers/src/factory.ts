import { extname } from 'node:path'
import { type Options, RUNTIME_PACKAGE, resolveOptions } from '@query-autokey/core'
import type { BuildOptions, Loader } from 'esbuild'
import type { StringFilter, UnpluginContextMeta, UnpluginOptions } from 'unplugin'
import { type Host, type Settings, settingsFor } from './settings'
import { DEPENDENCY, SOURCE, isOwnModule, pathOf } from './sources'

const isNodeInDevelopment = (): boolean => process.env.NODE_ENV === 'development'

/** Follows what esbuild puts for `process.env.NODE_ENV`. */
function isEsbuildInDevelopment({ define, platform = 'browser', minify }: BuildOptions): boolean {
  const defined = define?.['process.env.NODE_ENV']
  if (defined) return defined.slice(1, -1) === 'development'
  return platform === 'browser' ? !minify : isNodeInDevelopment()
}

/** The one plugin behind every adapter but Next's. */
export function factory(given: Options = {}, meta: UnpluginContextMeta): UnpluginOptions {
  // A wrong option fails where it is written, before any build starts.
  resolveOptions(given)
  let settings: Settings
  let esbuildLoaders: BuildOptions['loader']
  const filter: { id: StringFilter; code?: RegExp } = { id: SOURCE }

  /** Hosts tell their root late, but before they read the filter. */
  const configure = (host: Host, keepsLinks = false): Settings => {
    settings = settingsFor(given, host)
    filter.id = { include: SOURCE, exclude: keepsLinks ? [] : DEPENDENCY }
    filter.code = settings.trigger
    return settings
  }

  if (meta.framework === 'webpack' || meta.framework === 'rspack') {
    const { context, options } = (meta.framework === 'webpack' ? meta.webpack : meta.rspack).compiler
    configure(
      { root: context, isDevelopment: options.mode === 'development' },
      options.resolve.symlinks === false,
    )
  }

  /** A persistent cache knows nothing of a plugin's options, and would keep the keys of the old ones. */
  const versionCache = ({ options: { cache } }: { options: { cache?: unknown } }): void => {
    const { type, version = '' } = Object(cache) as { type?: string; version?: string }
    if (type === 'filesystem' || type === 'persistent')
      Object.assign(cache as object, { version: `${version}|${JSON.stringify(settings.options)}` })
  }

  /** Loaders run from the last to the first, and unplugin has just put this one's rule first. */
  const adaptCompiler = (compiler: { options: { cache?: unknown; module: { rules: unknown[] } } }): void => {
    const { rules } = compiler.options.module
    rules.push(rules.shift())
    versionCache(compiler)
  }

  const hook: UnpluginOptions['transform'] = {
    filter,
    async handler(code, id) {
      if (!settings.trigger.test(code) || !isOwnModule(id)) return undefined
      const { transform } = await import('./transform')
      const { output, warnings, error } = transform(code, pathOf(id), settings)
      for (const warning of warnings) this.warn(warning)
      if (error) this.error(error)
      return output
    },
  }

  return {
    name: 'query-autokey',
    enforce: 'pre',
    // `order` puts it before other `pre` plugins too, such as the one that runs React Compiler.
    transform: Object.assign(hook, { order: 'pre' }),
    webpack: adaptCompiler,
    rspack: adaptCompiler,
    vite: {
      // Vite's scanner cannot see an import that a plugin adds, and would reload the page on meeting it.
      config: () => ({ optimizeDeps: { include: [RUNTIME_PACKAGE] } }),
      configResolved({ root, resolve }) {
        configure({ root, isDevelopment: isNodeInDevelopment() }, resolve.preserveSymlinks)
      },
    },
    rollup: {
      options({ preserveSymlinks }) {
        configure({ root: process.cwd(), isDevelopment: isNodeInDevelopment() }, preserveSymlinks)
      },
    },
    esbuild: {
      onLoadFilter: SOURCE,
      config(options) {
        const root = options.absWorkingDir ?? process.cwd()
        configure({ root, isDevelopment: isEsbuildInDevelopment(options) }, options.preserveSymlinks)
        esbuildLoaders = options.loader
      },
      loader(_code, path) {
        const extension = extname(path)
        return esbuildLoaders?.[extension] ?? (extension.replace(/^\.[cm]?/, '') as Loader)
      },
    },
  }
}
