import type { Options } from '@query-autokey/core'
import { createWebpackPlugin } from 'unplugin'
import type { WebpackPluginInstance } from 'webpack'
import { factory } from './factory'

/** Writes the key of each TanStack query. List it in `plugins`. */
const queryAutokey: (options?: Options) => WebpackPluginInstance = createWebpackPlugin<
  Options | undefined,
  false
>(factory)

export default queryAutokey
