import {
  type Plan,
  type ResolvedOptions,
  planProgram,
  relativePath,
  triggerWords,
  wordFinder,
} from '@query-autokey/core'
import { lowerProgram, templateErrors } from '@query-autokey/text'
import { type Finding, placeOf, warningAt } from '../findings'
import type { Found } from '../files/files'
import { checkSyntax, parseFailure, parseText } from '../files/parse'
import { type Text, describeEncoding, readText, unreadable } from '../files/text'
import { Progress } from '../files/progress'
import { memoised } from '../nodes'
import type { Module } from './modules'

/** A file, and what the plugin would do to it. */
export interface Planned extends Module {
  plan: Plan
}

const isDeclarationFile = (path: string): boolean => /\.d\.([^./\\]+\.)?[cm]?ts$/.test(path)

/** Throws the parser's error. */
export function planText(text: Text, options: ResolvedOptions): Planned {
  const program = parseText(text)
  const path = relativePath(text.path, options.root, options.root)
  const plan = planProgram(lowerProgram(program), { path, options, isDevelopment: false, code: text.code })
  plan.diagnostics.push(...templateErrors(text.code, text.path, program))
  return { ...text, program, outline: plan.file.outline, plan }
}

export function diagnosticsOf(file: Planned): Finding[] {
  return file.plan.diagnostics.map(({ node, ...diagnostic }) => ({
    ...placeOf(node, file),
    ...diagnostic,
    related: [],
  }))
}

export function encodingWarnings(text: Text): Finding[] {
  if (text.encoding === 'UTF-8') return []
  const { place, what } = describeEncoding(text)
  const reason = `${what}, and bundlers will misread it.`
  return [warningAt('not-utf8', place, { reason, fix: 'Save it as UTF-8.' })]
}

/** Parsing is most of the cost. Up to this many files, it is too little to be worth saving. */
const ALWAYS_PARSED_FILES = 200

/**
 * Reads every file, and plans those that could hold a query or that have one of `moreWords`. In a large project, the
 * others are only parsed when asked for by name. What fails is added to `findings`.
 */
export function* scan(
  { files, named, problems }: Found,
  optionsFor: (path: string) => ResolvedOptions,
  findings: Finding[],
  moreWords: string[],
): Generator<Text | Planned> {
  const finderFor = memoised((options: ResolvedOptions) =>
    wordFinder([...triggerWords(options), ...moreWords]),
  )
  const progress = new Progress(files.length)
  findings.push(...problems)
  for (const path of files) {
    progress.step()
    const options = optionsFor(path)
    let text: Text | undefined
    try {
      text = readText(path)
      if (!isDeclarationFile(path)) {
        if (finderFor(options)(text.code)) text = planText(text, options)
        else if (named.has(path) || files.length <= ALWAYS_PARSED_FILES) checkSyntax(text)
      }
    } catch (error) {
      if (text && !(error instanceof SyntaxError || error instanceof RangeError)) throw error
      findings.push(text ? parseFailure(text, error) : unreadable(path, error))
      continue
    }
    yield text
  }
  progress.end()
}

export const isPlanned = (text: Text | Planned): text is Planned => 'plan' in text
