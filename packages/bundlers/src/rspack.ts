import type { Options } from '@query-autokey/core'
import { createRspackPlugin } from 'unplugin'
import type { RspackPluginInstance } from '@rspack/core'
import { factory } from './factory'

/** Writes the key of each TanStack query. List it in `plugins`. */
const queryAutokey: (options?: Options) => RspackPluginInstance = createRspackPlugin<
  Options | undefined,
  false
>(factory)

export default queryAutokey
