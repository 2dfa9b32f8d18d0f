import { extname } from 'node:path'
import { type Options, resolveOptions } from '@query-autokey/core'
import type { BuildOptions, Loader } from 'esbuild'
import type { StringFilter, UnpluginContextMeta, UnpluginOptions } from 'unplugin'
import { type CacheConfig, versionWebpackCache, vitestCacheHook } from './caches'
import { type Host, type Settings, settingsFor } from './settings'
import { DEPENDENCY, SOURCE, isOwnModule, pathOf } from './sources'
import { isTextInVite, isTextInWebpack } from './text-imports'
import type { Message, Transformed } from './transform'
import { writesNoMaps } from './vite-maps'

const NAME = 'query-autokey'

const isThisPlugin = ({ name }: { name: string }): boolean => name === NAME

const ANGULAR_CLI =
  '[query-autokey/unsupported-adapter] The Angular CLI compiles TypeScript from the disk, so no plugin can give its ' +
  'queries keys. Fix: Build with Vite and @analogjs/vite-plugin-angular, or run `query-autokey eject` and remove this plugin.'

/** vue-loader sends a component through the loaders again for each of its blocks. */
const VUE_BLOCK = /\.vue\?vue&type=/

const isNodeInDevelopment = (): boolean => process.env.NODE_ENV === 'development'

/** Follows what esbuild puts for `process.env.NODE_ENV`. */
function isEsbuildInDevelopment({ define, platform = 'browser', minify }: BuildOptions): boolean {
  const defined = define?.['process.env.NODE_ENV']
  if (defined) return defined.slice(1, -1) === 'development'
  return platform === 'browser' ? !minify : isNodeInDevelopment()
}

/** Compiles one module, and hands its diagnostics to the host. */
export async function compile(
  host: Record<'warn' | 'error', (message: Message) => void>,
  code: string,
  id: string,
  settings: Settings & { omitsMap?: boolean },
): Promise<Transformed['output']> {
  if (!settings.trigger.test(code) || !isOwnModule(id)) return undefined
  const { transform } = await import('./transform')
  const { output, warnings, error } = transform(code, pathOf(id), settings)
  if (!VUE_BLOCK.test(id)) for (const warning of warnings) host.warn(warning)
  if (error) host.error(error)
  return output
}

/** The one plugin behind every adapter but Next's and Metro's. */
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

  /** Loaders run from the last to the first, and unplugin has just put this one's rule first. */
  const adaptCompiler = (compiler: { options: CacheConfig & { module: { rules: unknown[] } } }): void => {
    const { rules } = compiler.options.module
    rules.push(rules.shift())
    versionWebpackCache(compiler.options, settings)
  }

  const hook: UnpluginOptions['transform'] = {
    filter,
    handler(code, id) {
      // Before 6.3, Vite reads no filter.
      if (!SOURCE.test(id)) return undefined
      const native = this.getNativeBuildContext?.()
      const loader = native && 'loaderContext' in native ? native.loaderContext : undefined
      const isText = loader ? isTextInWebpack(loader) : meta.framework === 'vite' && isTextInVite(id)
      return isText ? undefined : compile(this, code, id, { ...settings, omitsMap: writesNoMaps(this) })
    },
  }

  return {
    name: NAME,
    enforce: 'pre',
    // `order` puts it before other `pre` plugins too, such as the one that runs React Compiler.
    transform: Object.assign(hook, { order: 'pre' }),
    webpack: adaptCompiler,
    rspack: adaptCompiler,
    vite: {
      ...vitestCacheHook(() => settings),
      configResolved({ root, resolve, plugins, worker }) {
        configure({ root, isDevelopment: isNodeInDevelopment() }, resolve.preserveSymlinks)
        // Vite 4 has read the workers' plugins before any `config` hook, and keeps them in a list.
        const forWorkers: unknown = worker?.plugins
        if (Array.isArray(forWorkers) && !forWorkers.some(isThisPlugin))
          forWorkers.unshift(...plugins.filter(isThisPlugin))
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
        if (options.plugins?.some(({ name }) => name === 'angular-compiler')) throw new Error(ANGULAR_CLI)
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
