import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, say } from './commands.mjs'
import { unlessFresh } from './stamps.mjs'

const SCOPE = '@query-autokey/'

/**
 * A package bundles its own sources, and those of the workspace packages that it depends on.
 * @param {string} name
 * @returns {string[]}
 */
function sourcesOf(name) {
  const folder = `packages/${name}`
  const { dependencies, devDependencies } = JSON.parse(
    readFileSync(join(root, folder, 'package.json'), 'utf8'),
  )
  const others = Object.keys({ ...dependencies, ...devDependencies })
    .filter((dependency) => dependency.startsWith(SCOPE))
    .flatMap((dependency) => sourcesOf(dependency.slice(SCOPE.length)))
  const own = existsSync(join(root, folder, 'src')) ? [`${folder}/src`, `${folder}/package.json`] : [folder]
  return [...new Set([...own, ...others])]
}

/** Builds each package that has a tsdown config. */
export function buildTypeScript() {
  for (const name of readdirSync(join(root, 'packages'))) {
    const folder = `packages/${name}`
    const config = `${folder}/tsdown.config.mts`
    if (!existsSync(join(root, config))) continue
    const shared = ['packages/rules', 'scripts/package-build.mts', 'tsconfig.json', 'package.json']
    const inputs = [...sourcesOf(name), config, ...shared]
    unlessFresh(name, { inputs, outputs: [`${folder}/dist`] }, () => {
      say(`building ${folder}`)
      const tsdown = join(root, 'node_modules/tsdown/dist/run.mjs')
      run(process.execPath, [tsdown, '--log-level', 'warn'], { cwd: join(root, folder) })
    })
  }
}
