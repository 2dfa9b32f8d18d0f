// Stands before the app's own Metro worker, and sends the app's files through `metro-babel`.
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { BabelHandover, Handover, Output } from './metro-handover'
import { isOwnModule } from './sources'

interface Config {
  babelTransformerPath: string
  queryAutokey: Handover
}

type Result = Promise<{ output: Output[] }>

interface Worker {
  transform(config: object, root: string, file: string, source: Buffer, options: object): Result
  getCacheKey?(config: object, ...rest: unknown[]): string
}

const BABEL_TRANSFORMER = fileURLToPath(new URL('metro-babel.cjs', import.meta.url))

/** The default worker is a bare name, which under pnpm resolves only from Metro, the loader of this file. */
const requireAsMetro = createRequire(module.parent?.filename ?? import.meta.url)

const workerOf = ({ queryAutokey }: Config): Worker => requireAsMetro(queryAutokey.worker) as Worker

export const getCacheKey = (config: Config, ...rest: unknown[]): string =>
  workerOf(config).getCacheKey?.(config, ...rest) ?? ''

export async function transform(
  config: Config,
  root: string,
  file: string,
  source: Buffer,
  options: object,
): Result {
  const worker = workerOf(config)
  if (!isOwnModule(resolve(root, file))) return worker.transform(config, root, file, source, options)
  const requireAsWorker = createRequire(requireAsMetro.resolve(config.queryAutokey.worker))
  const queryAutokey: BabelHandover = {
    transformer: requireAsWorker.resolve(config.babelTransformerPath),
    options: config.queryAutokey.options,
  }
  const withBabel = { ...config, babelTransformerPath: BABEL_TRANSFORMER }
  const result = await worker.transform(withBabel, root, file, source, { ...options, queryAutokey })
  for (const { data } of result.output) data.isAutokeyed = true
  return result
}
