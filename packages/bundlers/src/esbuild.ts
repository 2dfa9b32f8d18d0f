import type { Options } from '@query-autokey/core'
import { createEsbuildPlugin } from 'unplugin'
import type { Plugin } from 'esbuild'
import { factory } from './factory'

/** Writes the key of each TanStack query. List it in `plugins`. */
const queryAutokey: (options?: Options) => Plugin = createEsbuildPlugin<Options | undefined, false>(factory)

export default queryAutokey
