// The loader behind `query-autokey/next`. Turbopack runs no plugins, so unplugin cannot serve it.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findOptionsFile } from '@query-autokey/config'
import type { Options } from '@query-autokey/core'
import type { LoaderContext } from 'webpack'
import { settingsFor } from './settings'
import { isOwnModule } from './sources'
import { isTextInWebpack } from './text-imports'
import type { Message, Transformed } from './transform'

/** `cacheKey` is there only to change. */
export type LoaderOptions = Options & { cacheKey?: string }

/** Without a stack, a host shows the message alone. */
const errorOf = ({ message }: Message): Error => Object.assign(new Error(message), { stack: '' })

async function run(context: LoaderContext<LoaderOptions>, code: string): Promise<Transformed['output']> {
  const root = context.rootContext
  // The app's own manifest may gain options later.
  for (const manifest of [join(root, 'package.json'), findOptionsFile(root)])
    if (manifest && existsSync(manifest)) context.addDependency(manifest)
  const { cacheKey, ...options } = context.getOptions()
  const settings = settingsFor(options, {
    root,
    isDevelopment: process.env.NODE_ENV === 'development',
  })
  const file = context.resourcePath
  if (!settings.trigger.test(code) || !isOwnModule(file) || isTextInWebpack(context)) return undefined
  const { transform } = await import('./transform')
  const { output, warnings, error } = transform(code, file, settings)
  for (const warning of warnings) context.emitWarning(errorOf(warning))
  if (error) throw errorOf(error)
  return output
}

export default function loader(this: LoaderContext<LoaderOptions>, code: string, map?: string): void {
  const finish = this.async()
  run(this, code).then(
    (output) => (output ? finish(null, output.code, { ...output.map }) : finish(null, code, map)),
    finish,
  )
}
