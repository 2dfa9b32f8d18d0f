// The options and the set-up that the moved queries need.
import { dirname } from 'node:path'
import type { Options } from '@query-autokey/core'
import {
  type CacheModel,
  type Project,
  type Text,
  distinctBy,
  packageAround,
  showFile,
} from '@query-autokey/project'
import { canLoseKey, typesFor } from './keyless'
import { optionsIn, optionsManifestFor, withOptions } from './manifest'
import { needsPlugin } from './options'
import type { Adoption } from './plan'
import { type Step, setupOf } from './setup'

export interface Configuration {
  /** Those that the project needs and does not have. */
  options: Options
  manifests: [Text, string][]
  setup: Step[]
}

function neededOptions(
  { moves, additions }: Adoption,
  model: CacheModel,
  project: Project,
  set: Options,
): Options {
  const moved = moves.reduce((sum, { queries }) => sum + queries.length, 0)
  // Where the plugin runs already, its completions are part of what the application does.
  const isNew = !project.planned.some(needsPlugin)
  const keeps = isNew && set.writtenKeys === undefined && moved < model.declared.length
  const lists = (['clients', 'lookThrough'] as const).filter((name) => additions[name].length > 0)
  return {
    ...(keeps && { writtenKeys: 'keep' }),
    ...Object.fromEntries(
      lists.map((name) => [name, [...new Set([...(set[name] ?? []), ...additions[name]])]]),
    ),
  }
}

export function configure(
  adoption: Adoption,
  model: CacheModel,
  project: Project,
  config: string | undefined,
): Configuration {
  const moved = adoption.moves.flatMap(({ queries }) => queries)
  const files = new Set([
    ...moved.map(({ trial }) => trial.declared.file),
    ...adoption.moves.flatMap(({ rewrites }) => rewrites.map(({ at }) => at.file)),
  ])
  const homes = new Set([...files].map(({ path }) => packageAround(dirname(path)) ?? process.cwd()))
  const result: Configuration = { options: {}, manifests: [], setup: [] }
  for (const home of homes) {
    const manifest = config ? undefined : optionsManifestFor(home)
    const set = config ? optionsIn(config) : manifest ? optionsIn(manifest.path) : {}
    const options = neededOptions(adoption, model, project, set)
    Object.assign(result.options, options)
    result.setup.push(...setupOf(home, { ...set, ...options }))
    if (Object.keys(options).length === 0) continue
    const updated = manifest?.encoding === 'UTF-8' ? withOptions(manifest, options) : undefined
    if (manifest && updated) result.manifests.push([manifest, updated])
    else
      result.setup.push({
        tool: "The plugin's options",
        file: config ? showFile(config) : null,
        lines: [JSON.stringify(options)],
      })
  }
  const keyless = moved.filter(
    ({ trial, prefix }) =>
      prefix.elements.length === 0 &&
      trial.declared.property &&
      canLoseKey(trial.declared, project.definitions),
  )
  for (const types of new Set(
    [...new Set(keyless.map(({ trial }) => trial.declared.file))].flatMap((file) => typesFor(file) ?? []),
  ))
    if (project.texts.every(({ code }) => !code.includes(types)))
      result.setup.push({
        tool: 'TypeScript, once, in any file that tsconfig.json includes',
        file: null,
        lines: [`import '${types}'`],
      })
  return {
    ...result,
    manifests: distinctBy(result.manifests, ([{ path }]) => path),
    setup: distinctBy(result.setup, (step) => JSON.stringify(step)),
  }
}
