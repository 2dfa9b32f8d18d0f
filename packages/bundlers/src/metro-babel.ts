// Adds the Babel plugin to what the app's own Metro transformer runs, so the app needs no Babel config.
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { BABEL_PLUGIN } from './caches'
import type { BabelHandover } from './metro-handover'

interface Request {
  options: { queryAutokey: BabelHandover }
  plugins?: unknown[]
}

const load = createRequire(import.meta.url)

export function transform({
  options: { queryAutokey, ...options },
  plugins = [],
  ...request
}: Request): unknown {
  const transformer = load(queryAutokey.transformer) as { transform(request: object): unknown }
  const plugin = [fileURLToPath(BABEL_PLUGIN), queryAutokey.options]
  return transformer.transform({ ...request, options, plugins: [plugin, ...plugins] })
}
