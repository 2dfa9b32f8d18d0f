import type { NextConfig } from 'next'
import withAutokey from 'query-autokey/next'

const nextConfig: NextConfig = { reactCompiler: true }

export default withAutokey(nextConfig)
