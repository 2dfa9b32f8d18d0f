import { join } from 'node:path'
import withAutokey from 'query-autokey/next'

const config = { turbopack: { root: join(import.meta.dirname, '..') }, experimental: { cpus: 1 } }
const swcPlugins = [['query-autokey/swc', {}]]

export default process.env.COMPILER === 'swc'
  ? { ...config, experimental: { ...config.experimental, swcPlugins } }
  : withAutokey(config)
