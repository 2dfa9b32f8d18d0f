// What two frameworks need of the Vite adapter.
import type { Options } from '@query-autokey/core'
import type { Plugin, ResolvedConfig } from 'vite'
import { pathOf } from './sources'
import type { Transformed } from './transform'

type Transform = (this: unknown, code: string, id: string, ...rest: unknown[]) => unknown

const ANALOG = '@analogjs/vite-plugin-angular'

const NO_FILE = /^$/

const uses = ({ plugins }: ResolvedConfig, prefix: string): boolean =>
  plugins.some(({ name }) => name.startsWith(prefix))

/** Puts a plugin where `enforce: 'post'` would. Ids hash the code that it sees, so an earlier place would move them. */
function addAsPost({ plugins }: ResolvedConfig, plugin: Plugin): void {
  const before = plugins.findLastIndex(({ name }) => name.endsWith('import-glob') || name.startsWith(ANALOG))
  ;(plugins as Plugin[]).splice(before + 1, 0, plugin)
}

/**
 * A build has already replaced `process.env.NODE_ENV` by then, and a browser has no `process`. Only a development build
 * gets this test, so it holds. The spaces keep the source map right.
 */
const withModeDefined = (code: string): string =>
  code.replace(/process\.env\.NODE_ENV !== ["']production["'](?=\) && \$)/g, (test) =>
    'true'.padEnd(test.length),
  )

/**
 * - Nuxt adds its imports after this plugin has run, so a file there may name no framework.
 * - Analog compiles TypeScript from the disk, and drops an earlier plugin's edits. So the first plugin only reports,
 *   at true positions, and a second one edits what Analog gives.
 */
export function withFrameworks(create: (options: Options) => Plugin, given: Options = {}): [Plugin, Plugin] {
  const options = { ...given }
  const plugin = create(options)
  const hook = plugin.transform as { filter: object; handler: Transform }
  const { filter, handler } = hook
  let isAnalog = false
  let isBuild = false
  const isAnalogs = (id: string): boolean => isAnalog && /\.[cm]?ts$/.test(pathOf(id))

  hook.handler = function (code, id, ...rest) {
    const output = handler.call(this, code, id, ...rest)
    return isAnalogs(id) ? Promise.resolve(output).then(() => undefined) : output
  }
  const lastFilter = { ...filter }
  const last: Plugin = {
    name: 'query-autokey:frameworks',
    enforce: 'post',
    transform: {
      filter: lastFilter,
      async handler(code, id, ...rest) {
        if (!isAnalogs(id)) return undefined
        const quiet: unknown = Object.create(this, { warn: { value: () => undefined } })
        const output = (await handler.call(quiet, code, id, ...rest)) as Transformed['output']
        return output && isBuild ? { ...output, code: withModeDefined(output.code) } : output
      },
    },
  }
  const configure = plugin.configResolved as (config: ResolvedConfig) => void
  plugin.configResolved = function (config) {
    isAnalog = uses(config, ANALOG)
    isBuild = config.command === 'build'
    if (uses(config, 'nuxt:')) options.framework ??= 'vue'
    // `{ ...autokey() }` is the first plugin alone.
    if (isAnalog && !uses(config, last.name)) addAsPost(config, last)
    configure.call(this, config)
    // In any other app, the second plugin must not have each file's text searched again.
    Object.assign(lastFilter, isAnalog ? filter : { id: NO_FILE })
  }
  return [plugin, last]
}
