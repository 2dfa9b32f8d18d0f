// The lines that put the plugin into the build tools of a project.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Options } from '@query-autokey/core'
import { dependenciesOf } from '@query-autokey/project'
import { showFile } from '../findings'

export interface Step {
  tool: string
  /** The file that takes the lines, if it exists. */
  file: string | null
  lines: string[]
}

interface Tool {
  tool: string
  config: RegExp
  /** The dependency that shows it in use where it has no config file. */
  dependency?: string
  lines: (options: string) => string[]
}

const adapter = (tool: string, name: string, config: RegExp, dependency?: string): Tool => ({
  tool,
  config,
  dependency,
  lines: () => [
    `import autokey from 'query-autokey/${name}'`,
    'plugins: [autokey(), /* your other plugins */]',
  ],
})
const babel = (options: string): string[] => [`"plugins": [["query-autokey/babel", ${options}]]`]
const swc = (options: string): string[] => [
  `"jsc": { "experimental": { "plugins": [["query-autokey/swc", ${options}]] } }`,
]

const TOOLS: Tool[] = [
  adapter('Vite', 'vite', /^vite\.config\./, 'vite'),
  adapter('Vitest', 'vite', /^vitest\.config\./),
  adapter('webpack', 'webpack', /^webpack\.(config|common)\./, 'webpack-cli'),
  adapter('Rspack', 'rspack', /^rspack\.config\./, '@rspack/cli'),
  adapter('Rollup', 'rollup', /^rollup\.config\./),
  adapter('esbuild', 'esbuild', /^esbuild\.(config\.)?[cm]?[jt]s$/),
  {
    tool: 'Next',
    config: /^next\.config\./,
    dependency: 'next',
    lines: () => ["import withAutokey from 'query-autokey/next'", 'export default withAutokey(config)'],
  },
  { tool: 'Babel', config: /^(\.babelrc|babel\.config\.)/, dependency: 'babel-jest', lines: babel },
  {
    tool: 'Expo',
    config: /^babel\.config\./,
    dependency: 'expo',
    lines: (options) => ['"presets": ["babel-preset-expo"],', ...babel(options)],
  },
  { tool: 'SWC', config: /^\.swcrc$/, dependency: '@swc/jest', lines: swc },
]

/** The steps that are still to do in the package at `home`. Babel and SWC read no package.json, so they repeat `options`. */
export function setupOf(home: string, options: Options): Step[] {
  const names = readdirSync(home, { withFileTypes: true }).flatMap((entry) =>
    entry.isFile() ? entry.name : [],
  )
  const dependencies = dependenciesOf(join(home, 'package.json'))
  const unused = dependencies.has('expo') ? 'Babel' : 'Expo'
  const found = TOOLS.flatMap((tool) => {
    const name = names.find((it) => tool.config.test(it))
    const isUsed = tool.tool !== unused && (name || dependencies.has(tool.dependency ?? ''))
    return isUsed ? { ...tool, path: name && join(home, name) } : []
  })
  const json = JSON.stringify(options)
  const steps = found
    .filter(({ path }) => !path || !readFileSync(path, 'utf8').includes('query-autokey'))
    .map(({ tool, path, lines }): Step => ({ tool, file: path ? showFile(path) : null, lines: lines(json) }))
  if (dependencies.has('jest') && !found.some(({ tool }) => ['Babel', 'Expo', 'SWC'].includes(tool)))
    steps.push({ tool: "Jest, in babel-jest's Babel config", file: null, lines: babel(json) })
  else if (found.length === 0)
    steps.push({ tool: 'No build tool was found. For Babel', file: null, lines: babel(json) })
  return steps
}
