// This module brings in the analysis, so the adapters load it only when a file needs it.
import { planProgram, positionOf, relativePath, report } from '@query-autokey/core'
import {
  type Program,
  HintingPrinter,
  Printer,
  lowerProgram,
  parseModuleOrComponent,
  splicePlan,
  templateErrors,
} from '@query-autokey/text'
import { SourceMap } from 'magic-string'
import { runtimeSpecifierFor } from './runtime-import'
import type { Settings } from './settings'
import { realPathOf } from './sources'

export interface Message {
  message: string
  /** The column counts from 0, as bundlers have it. */
  loc: { file: string; line: number; column: number }
}

export interface Transformed {
  output?: { code: string; map: SourceMap }
  warnings: Message[]
  /** All errors of the file in one, since Rollup and Vite stop at the first. */
  error?: Message
}

/** Only a warning: the host reports a true syntax error itself, and may know syntax that our parsers do not. */
function unparsed(error: unknown, path: string, file: string): Message {
  const { message, loc = { line: 1, column: 0 } } = error as Error & { loc?: Omit<Message['loc'], 'file'> }
  const reason = `This file does not parse, so its queries get no keys: ${message.replace(/\.? \(\d+:\d+\)$/, '')}.`
  const fix = 'Correct the syntax, or write the queryKeys of this file.'
  return {
    message: `${path}:${loc.line}:${loc.column + 1}: warning: [query-autokey/parse-error] ${reason} Fix: ${fix}`,
    loc: { file, line: loc.line, column: loc.column },
  }
}

interface Needs {
  /** The build is known to write no source maps. */
  omitsMap?: boolean
  /** Messages and stacks that follow no source map still name the right line. */
  keepsLines?: boolean
  /** A bundle would keep the hints, as it does a licence. */
  hintsCoverage?: boolean
  /** The file will run as CommonJS, whatever its syntax. */
  requiresRuntime?: boolean
}

export function transform(code: string, file: string, settings: Settings & Needs): Transformed {
  const { options, isDevelopment, omitsMap } = settings
  const path = relativePath(realPathOf(file), options.root, options.root)
  let program: Program
  try {
    program = parseModuleOrComponent(code, file)
  } catch (error) {
    return { warnings: [unparsed(error, path, file)] }
  }

  const plan = planProgram(lowerProgram(program, { code, options }), { path, options, isDevelopment, code })
  const diagnostics = [...plan.diagnostics, ...templateErrors(code, file, program)]
  const messagesAt = (level: string): Message[] =>
    diagnostics
      .filter((diagnostic) => diagnostic.level === level)
      .map((diagnostic) => {
        const { line, column } = positionOf(diagnostic, code)
        return { message: report(diagnostic, path, code), loc: { file, line, column: column - 1 } }
      })
  const warnings = messagesAt('warning')
  const errors = messagesAt('error')
  if (errors[0])
    return { warnings, error: { ...errors[0], message: errors.map(({ message }) => message).join('\n\n') } }
  if (plan.edits.list.length === 0) return { warnings }

  const text = splicePlan(
    code,
    program,
    plan,
    settings.hintsCoverage || process.env.VITEST ? new HintingPrinter() : new Printer(),
    runtimeSpecifierFor(file, settings.requiresRuntime || plan.isCommonJs),
    settings.keepsLines || /\.(vue|svelte)$/.test(file),
  )
  const map = omitsMap
    ? new SourceMap({ file, sources: [], names: [], mappings: [] })
    : text.generateMap({ source: file, includeContent: true, hires: 'boundary' })
  return { warnings, output: { code: text.toString(), map } }
}
