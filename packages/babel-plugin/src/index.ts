import type { BabelFile, ConfigAPI, PluginObj } from '@babel/core'
import {
  type Options,
  planProgram,
  relativePath,
  report,
  resolveOptions,
  triggerWords,
  wordFinder,
} from '@query-autokey/core'
import { lowerProgram } from '@query-autokey/lower'
import type { Types } from './emit/code'
import { applyEdits } from './emit/edits'

export default function queryAutokey(api: ConfigAPI & { types: Types }, rawOptions: Options = {}): PluginObj {
  const options = resolveOptions(rawOptions)
  const mayHoldQuery = wordFinder(triggerWords(options))
  // babel-plugin-tester asks for the plugin's name with an `api` that has no `env`.
  const isDevelopment = api.env?.('development') ?? false
  return {
    name: 'query-autokey',
    visitor: {},
    // `pre` sees the source as written, before React Compiler or any preset, wherever the plugin is listed.
    pre({ code, opts, path: program }: BabelFile): void {
      if (code && !mayHoldQuery(code)) return
      const path = relativePath(opts.filename ?? '', options.root, opts.cwd ?? '')
      const plan = planProgram(lowerProgram(program.node, code ? { code, options } : undefined), {
        path,
        options,
        isDevelopment,
      })
      const errors: string[] = []
      for (const diagnostic of plan.diagnostics) {
        if (diagnostic.level === 'error') errors.push(report(diagnostic, path, code))
        else console.warn(report(diagnostic, path, code))
      }
      if (errors.length > 0) throw new SyntaxError(`\n${errors.join('\n\n')}`)
      applyEdits(plan, program, api.types)
    },
  }
}
