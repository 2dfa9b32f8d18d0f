import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { type NapiResolveOptions, ResolverFactory } from 'oxc-resolver'
import { sourceStemsOf, targetsIn } from './outputs'
import { packageAround, packagesOf } from './workspace'

const CONDITIONS = ['source', 'import', 'module', 'browser', 'require']

const OPTIONS: NapiResolveOptions = {
  extensions: ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs'],
    '.cjs': ['.cts', '.cjs'],
  },
  conditionNames: CONDITIONS,
  mainFields: ['source', 'module', 'main'],
  nodePath: false,
}

const isInstalled = (path: string): boolean => path.includes(`${sep}node_modules${sep}`)

/** Finds the file that an import names. */
export class Resolver {
  private readonly plain = new ResolverFactory(OPTIONS)
  private readonly withTsconfig = this.plain.cloneWithOptions({ ...OPTIONS, tsconfig: 'auto' })
  private readonly byConfig = new Map<string, ResolverFactory>()
  private workspace: Map<unknown, string> | undefined

  constructor(private readonly manifests: string[]) {}

  resolve(importer: string, specifier: string): string | undefined {
    const folder = dirname(importer)
    if (specifier.startsWith('.')) return this.plain.sync(folder, specifier).path
    let result = this.withTsconfig.resolveFileSync(importer, specifier)
    if (!result.path) result = this.nearestConfig(folder).sync(folder, specifier)
    // A tsconfig that extends what is not installed fails every request.
    if (!result.path) result = this.plain.sync(folder, specifier)
    const { path, packageJsonPath } = result
    if (!path && specifier.startsWith('#')) return this.throughManifest(packageAround(folder), specifier)
    if (!path) return this.inNuxt(packageAround(folder), specifier) ?? this.inWorkspace(specifier)
    const home = packageJsonPath && realpathSync(dirname(packageJsonPath))
    const mayBeBuilt = home && (specifier.startsWith('#') || !importer.startsWith(home + sep))
    return (mayBeBuilt && this.sourceOf(path, home)) || path
  }

  /** For a `jsconfig.json`, and for a file that its `tsconfig.json` does not include. */
  private nearestConfig(folder: string): ResolverFactory {
    let resolver = this.byConfig.get(folder)
    if (resolver) return resolver
    const configFile = ['jsconfig.json', 'tsconfig.json'].map((name) => join(folder, name)).find(existsSync)
    if (configFile) resolver = this.plain.cloneWithOptions({ ...OPTIONS, tsconfig: { configFile } })
    else resolver = dirname(folder) === folder ? this.plain : this.nearestConfig(dirname(folder))
    this.byConfig.set(folder, resolver)
    return resolver
  }

  /** Nuxt writes its aliases into a tsconfig only when it runs. */
  private inNuxt(home: string | undefined, specifier: string): string | undefined {
    const [, alias, rest] = /^(~~?|@@?)\/(.*)/.exec(specifier) ?? []
    if (!home || !alias || !['ts', 'js', 'mjs'].some((it) => existsSync(join(home, `nuxt.config.${it}`))))
      return undefined
    const folders = alias.length === 2 ? ['.'] : ['./app', './src', '.']
    return folders.map((folder) => this.plain.sync(home, `${folder}/${rest}`).path).find(Boolean)
  }

  /** Others import a workspace package's build, and it imports its own source. Both hold the same functions. */
  private sourceOf(path: string, home: string): string | undefined {
    if (isInstalled(path)) return undefined
    const sources = sourceStemsOf(path, home).map((stem) => this.plain.sync(home, stem).path)
    return sources.find(Boolean)
  }

  /** The source of what a manifest's `imports` or `exports` give. */
  private throughManifest(home: string | undefined, request: string): string | undefined {
    if (!home) return undefined
    const sources = targetsIn(home, request, CONDITIONS).map((target) => this.sourceOf(target, home))
    return sources.find(Boolean)
  }

  /** A package of this project that is not linked, or not built, yet. */
  private inWorkspace(specifier: string): string | undefined {
    this.workspace ??= packagesOf(this.manifests)
    const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
    const home = this.workspace.get(name)
    if (!home) return undefined
    const subpath = specifier.slice(name.length) || '/'
    for (const request of [specifier, `.${subpath}`, `./src${subpath}`]) {
      const { path } = this.plain.sync(home, request)
      if (path) return this.sourceOf(path, home) ?? path
    }
    return this.throughManifest(home, subpath.slice(1))
  }
}
