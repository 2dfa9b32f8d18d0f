import {
  type Diagnostic,
  InvalidOptionError,
  type Plan,
  type ResolvedOptions,
  findStaleWrittenKeys,
  planProgram,
  relativePath,
  resolveOptions,
  triggerWords,
  wordFinder,
} from '@query-autokey/core'
import { lowerProgram } from '@query-autokey/text'
import type { Rule, SourceCode } from 'eslint'
import { optionsFor } from './options'

export interface Analysis {
  diagnostics: Diagnostic[]
  /** Absent when the file holds no query, or the options are wrong. */
  plan?: Plan
}

function planOf({ sourceCode, filename, cwd }: Rule.RuleContext, options: ResolvedOptions): Plan | undefined {
  if (!wordFinder(triggerWords(options))(sourceCode.text)) return undefined
  const path = relativePath(filename, options.root, cwd)
  return planProgram(lowerProgram(sourceCode.ast), {
    path,
    options,
    isDevelopment: false,
    code: sourceCode.text,
  })
}

function analyse(context: Rule.RuleContext): Analysis {
  try {
    const plan = planOf(context, optionsFor(context))
    return {
      diagnostics: plan ? [...plan.diagnostics, ...findStaleWrittenKeys(plan.readings, plan.file)] : [],
      plan,
    }
  } catch (error) {
    if (!(error instanceof InvalidOptionError)) throw error
    // In every file of a project, one misspelt option would bury all other messages.
    const hasQuery = planOf(context, resolveOptions({}))?.readings.length
    return { diagnostics: hasQuery ? [error.diagnostic] : [] }
  }
}

const analyses = new WeakMap<Rule.RuleContext['settings'], WeakMap<SourceCode, Analysis>>()

/** All rules share one analysis of a file. A caller may lint one parsed file again with other settings. */
export function analysisOf(context: Rule.RuleContext): Analysis {
  const bySource = analyses.get(context.settings) ?? new WeakMap<SourceCode, Analysis>()
  const analysis = bySource.get(context.sourceCode) ?? analyse(context)
  analyses.set(context.settings, bySource.set(context.sourceCode, analysis))
  return analysis
}
