import type { Options } from '@query-autokey/core'
import { createVitePlugin } from 'unplugin'
import type { Plugin } from 'vite'
import { factory } from './factory'

/** Writes the key of each TanStack query. List it in `plugins`. */
const queryAutokey = createVitePlugin<Options | undefined, false>(factory) as (options?: Options) => Plugin

export default queryAutokey
