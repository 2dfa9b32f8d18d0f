import { createHash } from 'node:crypto'
import { resolveOptions } from '@query-autokey/core'
import { cacheKeyOf } from '../caches'
import { inlineMapComment, runnerSettings } from '../runners'
import type { Settings } from '../settings'
import { SOURCE, isOwnModule } from '../sources'
import { transform } from '../transform'
import { leadToSource } from './maps'
import { loadAsJest } from './modules'
import { type Compiled, type JestOptions, type Request, type Step, type Transformer, ENTRY } from './protocol'
import { checksTypes, unchecked } from './type-check'

interface Project {
  inner: Transformer
  settings: Settings
  cacheKey: string
}

/** The texts to hand on, in order, and what to make of the first one's result. */
interface Handover {
  texts: [string, ...string[]]
  finish(compiled: Compiled): Compiled
}

function openProject({ transformer, transformerOptions, ...options }: JestOptions, rootDir: string): Project {
  const loaded = loadAsJest([transformer], rootDir) as { createTransformer?(options: unknown): object }
  const inner: Transformer = loaded.createTransformer?.(transformerOptions ?? {}) ?? (loaded as object)
  if (!inner.process && !inner.processAsync)
    throw new Error(
      `${ENTRY} cannot hand files to ${transformer}, which has no \`process\` function or makes it asynchronously. ` +
        'Fix: Name a transformer such as ts-jest, babel-jest or @swc/jest.',
    )
  const settings = runnerSettings(options, rootDir)
  return { inner, settings, cacheKey: `${cacheKeyOf(settings)} ${settings.isDevelopment}` }
}

function handoverOf(source: string, file: string, request: Request, { inner, settings }: Project): Handover {
  const asItIs = (text: string): Handover => ({ texts: [text], finish: (compiled) => compiled })
  if (!SOURCE.test(file) || !settings.trigger.test(source) || !isOwnModule(file)) return asItIs(source)
  const { output, warnings, error } = transform(source, file, {
    ...settings,
    keepsLines: true,
    hintsCoverage: true,
    requiresRuntime: !request.supportsStaticESM,
  })
  for (const { message } of warnings) console.warn(message)
  if (error) throw new SyntaxError(`\n${error.message}`)
  if (!output) return asItIs(source)
  // One that counts coverage itself must know the source's positions as it does so.
  if (request.instrument && inner.canInstrument) return asItIs(output.code + inlineMapComment(output.map))
  const isChecked = checksTypes(inner)
  const { code, map } = isChecked ? unchecked(output.code, output.map) : output
  return { texts: isChecked ? [code, source] : [code], finish: (compiled) => leadToSource(compiled, map) }
}

export function createTransformer(given?: JestOptions): Transformer {
  if (typeof given?.transformer !== 'string')
    throw new Error(
      `${ENTRY} only writes keys, and must be told what compiles the file. ` +
        `Fix: Write its entry as ['${ENTRY}', { transformer: 'ts-jest' }], with your own transformer's name.`,
    )
  const { transformer, transformerOptions = {}, ...options } = given
  resolveOptions(options)
  // Jest tells the project's folder only with the first file, and asks `canInstrument` after that.
  let project: Project | undefined
  const projectOf = ({ config }: Request): Project => (project ??= openProject(given, config.rootDir))
  const forInner = (request: Request): Request => ({ ...request, transformerConfig: transformerOptions })

  function cacheKey(source: string, file: string, request: Request, innerKey = ''): string {
    const { configString, instrument, supportsStaticESM } = request
    const parts = [projectOf(request).cacheKey, innerKey, source, file, configString]
    return createHash('sha256')
      .update(JSON.stringify([...parts, instrument, supportsStaticESM]))
      .digest('hex')
      .slice(0, 32)
  }

  return {
    get canInstrument() {
      return project?.inner.canInstrument
    },
    getCacheKey: (source, file, request) =>
      cacheKey(
        source,
        file,
        request,
        projectOf(request).inner.getCacheKey?.(source, file, forInner(request)),
      ),
    async getCacheKeyAsync(source, file, request) {
      const { inner } = projectOf(request)
      const step: Step<string | Promise<string>> | undefined = inner.getCacheKeyAsync ?? inner.getCacheKey
      return cacheKey(source, file, request, await step?.call(inner, source, file, forInner(request)))
    },
    process(source, file, request) {
      const { inner } = projectOf(request)
      const step = inner.process
      if (!step) throw new Error(`${transformer} compiles only ES modules, and ${file} is loaded by require.`)
      const { texts, finish } = handoverOf(source, file, request, projectOf(request))
      const [compiled] = texts.map((text) => step.call(inner, text, file, forInner(request)))
      return finish(compiled as Compiled)
    },
    async processAsync(source, file, request) {
      const { inner } = projectOf(request)
      const step: Step<Compiled | Promise<Compiled>> | undefined = inner.processAsync ?? inner.process
      const { texts, finish } = handoverOf(source, file, request, projectOf(request))
      // All start in one tick, so that ts-jest checks no other file against the keyed text.
      const [compiled] = await Promise.all(
        texts.map((text) => step?.call(inner, text, file, forInner(request))),
      )
      return finish(compiled as Compiled)
    },
  }
}
