// Metro's config, its workers and their Babel transformers live in different processes, and share only JSON.
import type { Options } from '@query-autokey/core'

/** From the config to the worker. */
export interface Handover {
  /** The worker that the app had before. */
  worker: string
  options: Options
}

/** From the worker to the Babel transformer. */
export interface BabelHandover {
  /** The transformer that the app had before. */
  transformer: string
  options: Options
}

/** From the worker back to the config. */
export interface Output {
  type: string
  data: { isAutokeyed?: boolean }
}
