// Compiles examples/basic/queries.ts, runs it against a real QueryClient and prints each query with its key.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { transformSync as babelTransform } from '@babel/core'
import { transformSync as swcTransform } from '@swc/core'
import { QueryClient } from '@tanstack/query-core'

const load = createRequire(__filename)
const filename = join(__dirname, '../examples/basic/queries.ts')
const cacheRoot = join(__dirname, '../node_modules/.cache/swc')
const source = readFileSync(filename, 'utf8')

function toCommonJs(code: string, plugins: [string, Record<string, never>][] = []): string {
  const jsc = {
    parser: { syntax: 'typescript' },
    target: 'es2022',
    experimental: { plugins, cacheRoot },
  } as const
  return swcTransform(code, {
    filename,
    swcrc: false,
    envName: 'production',
    jsc,
    module: { type: 'commonjs' },
  }).code
}

function withBabel(): string {
  const plugins = [load.resolve('query-autokey/babel')]
  const options = { filename, configFile: false, babelrc: false, envName: 'production', plugins }
  return toCommonJs(
    babelTransform(source, { ...options, parserOpts: { plugins: ['typescript'] } })?.code ?? '',
  )
}

async function show(title: string, code: string): Promise<void> {
  const example: { fetchAll?: (client: QueryClient) => Promise<void> } = {}
  new Function('require', 'exports', code)(load, example)
  const client = new QueryClient()
  await example.fetchAll?.(client)
  console.log(`\n${title}`)
  const written = [...source.matchAll(/queryFn: (.+) \}\)$/gm)].map(([, queryFn]) => queryFn ?? '')
  for (const [index, { queryKey, state }] of client.getQueryCache().getAll().entries()) {
    console.log(
      `  ${written[index]}\n    key   ${JSON.stringify(queryKey)}\n    data  ${JSON.stringify(state.data)}`,
    )
  }
  client.clear()
}

async function main(): Promise<void> {
  await show('Compiled by the Babel plugin', withBabel())
  await show('Compiled by the SWC plugin', toCommonJs(source, [[load.resolve('query-autokey/swc'), {}]]))
}

void main()
