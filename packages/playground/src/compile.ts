import { parse } from '@babel/parser'
import {
  type Diagnostic,
  InvalidOptionError,
  type ResolvedOptions,
  planProgram,
  positionAt,
  relativePath,
  resolveOptions,
} from '@query-autokey/core'
import { lowerProgram } from '@query-autokey/lower'
import { Printer, parseWithBabel, scriptOf, splicePlan } from '@query-autokey/text/portable'
import { type Range, addedRanges } from './added'
import { type Key, keysOf } from './keys'
import { type Place, placeOf } from './place'
import type { State } from './state'

export interface Problem extends Pick<Diagnostic, 'level' | 'reason' | 'fix'> {
  code: string
  place?: Place
}

export interface Compiled {
  /** Absent when the source or the options cannot be read. */
  keys?: Key[]
  /** Why there are no keys, and what to try. */
  hint?: string
  problems: Problem[]
  /** Absent after any error, as in a build. */
  output?: string
  /** The parts of `output` that the plugin wrote. */
  added?: Range[]
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

function readOptions(text: string): ResolvedOptions {
  let raw: unknown
  try {
    raw = JSON.parse(text.trim() || '{}')
  } catch (error) {
    const fix = 'Write an object with names in double quotes, such as `{ "runtime": false }`.'
    throw new InvalidOptionError(`The options are not JSON: ${messageOf(error)}.`, fix)
  }
  return resolveOptions(raw)
}

function problemFrom(error: unknown, source: string): Problem {
  if (error instanceof InvalidOptionError) return error.diagnostic
  if (!(error instanceof SyntaxError && 'pos' in error && typeof error.pos === 'number')) {
    const reason = `This source cannot be compiled: ${messageOf(error)}.`
    return {
      level: 'error',
      code: 'failure',
      reason,
      fix: 'If it nests deeply, flatten it. If not, report it.',
    }
  }
  const start = Math.min(error.pos, source.length)
  return {
    level: 'error',
    code: 'parse-error',
    reason: `${error.message.replace(/\.? \(\d+:\d+\)$/, '')}.`,
    fix: /^\s*<(script|template)\b/.test(source)
      ? "Correct the syntax. A component's file name must end in `.vue` or `.svelte`."
      : "Correct the syntax. The file's extension chooses the language.",
    place: { line: positionAt(start, source).line, start, end: Math.min(start + 1, source.length) },
  }
}

/** The File field already holds the path from `root`, unless it is an absolute one. */
const pathOf = (file: string, root: string): string =>
  relativePath(file, /^([a-z]:)?[\\/]/i.test(file) ? root : '.', '')

function whyNoQuery(script: string, file: string): string {
  const [component] = /\.(vue|svelte|astro)$/.exec(file) ?? []
  if (component && !script.trim()) {
    const [open, close] = component === '.astro' ? ['---', '---'] : ['<script lang="ts">', '</script>']
    return `In a \`${component}\` file, only the code between \`${open}\` and \`${close}\` is read. Put yours there.`
  }
  return /\bqueryFn\b/.test(script)
    ? 'No call of TanStack Query takes this `queryFn`. If a wrapper does, name it: `{ "targets": [{ "name": "useApi" }] }`.'
    : 'No query was found. Try `useQuery({ queryFn: () => getUser(id) })`.'
}

/** What an adapter would make of the source. It is parsed and spliced, and never run. */
export function compile({ source, file, options: optionsText, isDevelopment }: State): Compiled {
  try {
    const options = readOptions(optionsText)
    const script = scriptOf(source, file)
    const program = parseWithBabel(parse, script.text, script.filename)
    const path = pathOf(file, options.root)
    const plan = planProgram(lowerProgram(program), { path, options, isDevelopment })
    const problems = plan.diagnostics.map(({ node, ...told }) => ({ ...told, place: placeOf(node, source) }))
    const keys = keysOf(plan, source)
    const found = { keys, problems, ...(keys.length === 0 && { hint: whyNoQuery(script.text, file) }) }
    if (problems.some(({ level }) => level === 'error')) return found
    const spliced = splicePlan(source, program, plan, new Printer("'"))
    return { ...found, output: spliced.toString(), added: addedRanges(spliced) }
  } catch (error) {
    return { problems: [problemFrom(error, source)] }
  }
}
