import { type Options, resolveOptions } from '@query-autokey/core'
import { changeConfig } from './config-forms'
import { type JestConfig, withKeyedTransforms } from './jest/config'
import { createTransformer } from './jest/transformer'

/**
 * Puts `query-autokey/jest` before each transformer of a Jest config, which may be an object, a promise or a
 * function, as `next/jest` gives.
 */
function withAutokey<Config extends object>(config: Config, options: Options = {}): Config {
  resolveOptions(options)
  return changeConfig<JestConfig>(config, (plain) => withKeyedTransforms(plain, options)) as Config
}

/** Jest calls this for the entry `['query-autokey/jest', { transformer, transformerOptions }]`. */
withAutokey.createTransformer = createTransformer

export default withAutokey
