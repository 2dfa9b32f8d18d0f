// The lines that put the plugin into the build tools of a project.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Options } from '@query-autokey/core'
import { dependenciesOf, readManifest, showFile } from '@query-autokey/project'

export interface Step {
  tool: string
  /** The file that takes the lines, if it exists. */
  file: string | null
  lines: string[]
}

/** Writes lines as one config file has them. */
interface Style {
  /** The plugin's options, as JSON. */
  options: string
  load: (name: string, entry: string) => string
  exported: (value: string) => string
}

interface Tool {
  tool: string
  config: RegExp
  /** The dependency that shows it in use where it has no config file. */
  dependency?: string
  lines: (style: Style) => string[]
}

const adapter = (tool: string, name: string, config: RegExp, dependency?: string): Tool => ({
  tool,
  config,
  dependency,
  lines: ({ load }) => [load('autokey', name), 'plugins: [autokey(), /* your other plugins */]'],
})
const wrapper =
  (entry: string) =>
  ({ load, exported }: Style): string[] => [load('withAutokey', entry), exported('withAutokey(config)')]
const babel = ({ options }: Pick<Style, 'options'>): string[] => [
  `"plugins": [["query-autokey/babel", ${options}]]`,
]
const swc = ({ options }: Style): string[] => [
  `"jsc": { "experimental": { "plugins": [["query-autokey/swc", ${options}]] } }`,
]

const TOOLS: Tool[] = [
  adapter('Vite', 'vite', /^vite\.config\./, 'vite'),
  adapter('Vitest', 'vite', /^vitest\.config\./),
  adapter('webpack', 'webpack', /^webpack\.(config|common)\./, 'webpack-cli'),
  adapter('Rspack', 'rspack', /^rspack\.config\./, '@rspack/cli'),
  adapter('Rollup', 'rollup', /^rollup\.config\./),
  adapter('esbuild', 'esbuild', /^esbuild\.(config\.)?[cm]?[jt]s$/),
  { tool: 'Next', config: /^next\.config\./, dependency: 'next', lines: wrapper('next') },
  {
    tool: 'Nuxt',
    config: /^nuxt\.config\./,
    dependency: 'nuxt',
    lines: () => ["modules: ['query-autokey/nuxt']"],
  },
  { tool: 'Babel', config: /^(\.babelrc|babel\.config\.)/, dependency: 'babel-jest', lines: babel },
  {
    tool: 'Expo',
    config: /^babel\.config\./,
    dependency: 'expo',
    lines: (style) => ['"presets": ["babel-preset-expo"],', ...babel(style)],
  },
  { tool: 'SWC', config: /^\.swcrc$/, lines: swc },
  { tool: 'Jest', config: /^jest\.config\.[cm]?[jt]s$/, lines: wrapper('jest') },
]

function styleOf(path: string | undefined, options: string): Style {
  const code = path ? readFileSync(path, 'utf8') : ''
  const isCommonJs = /\.cjs$/.test(path ?? '') || /^\s*module\.exports\b/m.test(code)
  const quote = /(?:from |require\()(["'])/.exec(code)?.[1] ?? "'"
  const end = /["')];\s*$/m.test(code) ? ';' : ''
  const source = (entry: string): string => `${quote}query-autokey/${entry}${quote}`
  return {
    options,
    load: (name, entry) =>
      (isCommonJs ? `const ${name} = require(${source(entry)})` : `import ${name} from ${source(entry)}`) +
      end,
    exported: (value) => `${isCommonJs ? 'module.exports =' : 'export default'} ${value}${end}`,
  }
}

/** Where no config file takes the plugin, a test runner still needs it. */
function runnerSteps(home: string, tools: string[], options: string): Step[] {
  const manifest = join(home, 'package.json')
  const dependencies = dependenciesOf(manifest)
  const transformer = ['ts-jest', '@swc/jest'].find((name) => dependencies.has(name))
  const scripts = Object.values(Object(readManifest(manifest).scripts) as object).join('\n')
  const steps: Step[] = []
  if (
    dependencies.has('jest') &&
    !tools.includes('Jest') &&
    (transformer ?? !tools.some((tool) => tool === 'Babel' || tool === 'Expo'))
  )
    steps.push(
      transformer
        ? {
            tool: `Jest, in place of ${transformer} in \`transform\``,
            file: null,
            lines: [`["query-autokey/jest", { "transformer": "${transformer}" }]`],
          }
        : { tool: "Jest, in babel-jest's Babel config", file: null, lines: babel({ options }) },
    )
  if (/\b(node|tsx)\b.*--test\b|\bmocha\b/.test(scripts) && !scripts.includes('query-autokey/register'))
    steps.push({
      tool: 'Node, before any other loader of your tests',
      file: showFile(manifest),
      lines: ['--import query-autokey/register'],
    })
  if (dependencies.has('@angular/cli') && !tools.includes('Vite'))
    steps.push({
      tool: 'The Angular CLI cannot run the plugin. With Vite and @analogjs/vite-plugin-angular',
      file: null,
      lines: TOOLS[0]?.lines(styleOf(undefined, options)) ?? [],
    })
  return steps
}

/** The steps that are still to do in the package at `home`. Babel and SWC read no package.json, so they repeat `options`. */
export function setupOf(home: string, options: Options): Step[] {
  const names = readdirSync(home, { withFileTypes: true }).flatMap((entry) =>
    entry.isFile() ? entry.name : [],
  )
  const dependencies = dependenciesOf(join(home, 'package.json'))
  const unused = dependencies.has('expo') ? 'Babel' : 'Expo'
  const found = TOOLS.flatMap((tool) => {
    const name = names.find((it) => tool.config.test(it))
    const isUsed =
      tool.tool !== unused &&
      (name ||
        (dependencies.has(tool.dependency ?? '') && !(tool.tool === 'Vite' && dependencies.has('nuxt'))))
    return isUsed ? { ...tool, path: name && join(home, name) } : []
  })
  const json = JSON.stringify(options)
  const steps = found
    .filter(({ path }) => !path || !readFileSync(path, 'utf8').includes('query-autokey'))
    .map(({ tool, path, lines }): Step => ({
      tool,
      file: path ? showFile(path) : null,
      lines: lines(styleOf(path, json)),
    }))
  const runners = runnerSteps(
    home,
    found.map(({ tool }) => tool),
    json,
  )
  if (found.length + runners.length === 0)
    return [{ tool: 'No build tool was found. For Babel', file: null, lines: babel({ options: json }) }]
  return [...steps, ...runners]
}
