import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Options } from '@query-autokey/core'
import { loadAsJest } from './modules'
import { ENTRY } from './protocol'

type Transforms = Record<string, string | [string, unknown?]>

export interface JestConfig {
  rootDir?: string
  preset?: string | null
  transform?: Transforms
  projects?: (string | JestConfig)[]
}

const TRANSFORMER = fileURLToPath(new URL('jest.cjs', import.meta.url))

const JEST_DEFAULT: Transforms = { '\\.[jt]sx?$': 'babel-jest' }

/** The first pattern that matches wins, and Jest puts a config's own before its preset's. */
function transformsOf({ preset, transform, rootDir = '' }: JestConfig): Transforms {
  const inherited = preset
    ? (loadAsJest([`${preset}/jest-preset`, preset], resolve(rootDir)) as JestConfig).transform
    : undefined
  return transform || inherited ? { ...transform, ...inherited, ...transform } : JEST_DEFAULT
}

export function withKeyedTransforms(config: JestConfig, options: Options): JestConfig {
  if (config.projects) {
    const projects = config.projects.map((project) => {
      if (typeof project !== 'string') return withKeyedTransforms(project, options)
      throw new Error(
        `${ENTRY} cannot reach the config of the project ${project}. Fix: Call withAutokey in that project's own config.`,
      )
    })
    return { ...config, projects }
  }
  const entries = Object.entries(transformsOf(config)).map(([pattern, entry]) => {
    const [transformer, transformerOptions] = typeof entry === 'string' ? [entry] : entry
    const isKeyed = transformer === ENTRY || transformer === TRANSFORMER
    return [pattern, isKeyed ? entry : [TRANSFORMER, { ...options, transformer, transformerOptions }]]
  })
  return { ...config, transform: Object.fromEntries(entries) }
}
