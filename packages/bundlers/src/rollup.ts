import type { Options } from '@query-autokey/core'
import { createRollupPlugin } from 'unplugin'
import type { Plugin } from 'rollup'
import { factory } from './factory'

/** Writes the key of each TanStack query. List it in `plugins`. */
const queryAutokey = createRollupPlugin<Options | undefined, false>(factory) as (options?: Options) => Plugin

export default queryAutokey
