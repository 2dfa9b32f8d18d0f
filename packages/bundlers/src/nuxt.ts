import { readPackageOptions } from '@query-autokey/config'
import type { Options } from '@query-autokey/core'
import rspack from './rspack'
import vite from './vite'
import webpack from './webpack'

interface Bundled {
  plugins?: unknown[]
}

/** The part of Nuxt that this module uses, which spares users a dependency on `@nuxt/kit`. */
interface Nuxt {
  options: { rootDir: string; queryAutokey?: Options; vite: Bundled }
  hook(name: 'webpack:config' | 'rspack:config', handler: (configs: Bundled[]) => void): void
}

/** Writes the key of each TanStack query. List it in `modules`; its options go under `queryAutokey`. */
export default function queryAutokey(inline: Options | undefined, nuxt: Nuxt): void {
  const { rootDir, queryAutokey: configured } = nuxt.options
  // Nuxt gives Vite its source folder for a root, where the command takes the project's.
  const options: Options = {
    root: rootDir,
    ...readPackageOptions(rootDir),
    framework: 'vue',
    ...configured,
    ...inline,
  }
  ;(nuxt.options.vite.plugins ??= []).push(vite(options))
  for (const [name, adapter] of [
    ['webpack:config', webpack],
    ['rspack:config', rspack],
  ] as const) {
    nuxt.hook(name, (configs) => {
      for (const config of configs) (config.plugins ??= []).push(adapter(options))
    })
  }
}

/** Nuxt reads this to type the key in `nuxt.config`. */
queryAutokey.getMeta = () => Promise.resolve({ name: 'query-autokey', configKey: 'queryAutokey' })
