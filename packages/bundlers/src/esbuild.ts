import type { Options } from '@query-autokey/core'
import type { Plugin } from 'esbuild'
import { esbuildPlugin } from './esbuild-plugin'

/** Writes the key of each TanStack query. List it in `plugins`. */
const queryAutokey: (options?: Options) => Plugin = esbuildPlugin

export default queryAutokey
