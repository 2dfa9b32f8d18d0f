import { closest } from 'fastest-levenshtein'
import { type Diagnostic, describe, diagnose, warningCodes } from './diagnostics'

export interface CustomTarget {
  name: string
  /** The module that it is imported from. Without it, any function of that name counts. */
  from?: string
  infinite?: boolean
}

const FRAMEWORKS = ['react', 'vue', 'solid', 'svelte', 'angular', 'lit'] as const

export interface Options {
  /** Ids use paths relative to this folder. Default: the working directory. */
  root?: string
  /** More functions to treat as queries. */
  targets?: CustomTarget[]
  /** Helpers that pass a request on, such as `unwrap`. A key is named after the call inside them. */
  lookThrough?: string[]
  /** Hooks, injectors or their tokens that hand out API clients. Their methods are keyed as imported functions are. */
  clients?: string[]
  /** Goes before every generated key, to keep a library's keys apart from those of other builds. */
  namespace?: string
  /** The framework of files that import none, as with auto-imports. Default: `'react'`. */
  framework?: (typeof FRAMEWORKS)[number]
  /** Variable names that never enter a key. */
  ignore?: string[]
  /** `'keep'` leaves every written key alone. Default: `'complete'`. */
  writtenKeys?: 'complete' | 'keep'
  /** `false` emits bare arrays and no import, for code whose values are all plain JSON. */
  runtime?: boolean
  /** The level of each warning code. */
  diagnostics?: Record<string, 'off' | 'warn' | 'error'>
}

export type ResolvedOptions = Required<Options>

const DEFAULTS: ResolvedOptions = {
  root: '.',
  targets: [],
  lookThrough: [],
  clients: [],
  namespace: '',
  framework: 'react',
  ignore: [],
  writtenKeys: 'complete',
  runtime: true,
  diagnostics: {},
}

export class InvalidOptionError extends Error {
  readonly diagnostic: Diagnostic

  constructor(reason: string, fix: string) {
    const diagnostic = diagnose('invalid-option', undefined, reason, fix)
    super(describe(diagnostic))
    this.diagnostic = diagnostic
  }
}

/** Throws an `InvalidOptionError` that names the first wrong option. */
export function resolveOptions(raw: unknown): ResolvedOptions {
  const given = readFields(raw ?? {}, 'options', Object.keys(DEFAULTS))
  const {
    root,
    targets,
    lookThrough,
    clients,
    namespace,
    framework,
    ignore,
    writtenKeys,
    runtime,
    diagnostics,
  } = {
    ...DEFAULTS,
    ...given,
  } as Fields
  return {
    root: readString(root, 'root'),
    targets: readList(targets, 'targets', readTarget),
    lookThrough: readList(lookThrough, 'lookThrough', readString),
    clients: readList(clients, 'clients', readString),
    namespace: namespace === '' ? '' : readString(namespace, 'namespace'),
    framework: readChoice(framework, 'framework', [...FRAMEWORKS]),
    ignore: readList(ignore, 'ignore', readString),
    writtenKeys: readChoice(writtenKeys, 'writtenKeys', ['complete', 'keep']),
    runtime: readBoolean(runtime, 'runtime'),
    diagnostics: Object.fromEntries(
      Object.entries(readFields(diagnostics, 'diagnostics', warningCodes)).map(([code, level]) => [
        code,
        readChoice(level, `diagnostics.${code}`, ['off', 'warn', 'error']),
      ]),
    ),
  }
}

type Fields = Record<string, unknown>

function wrongType(label: string, wanted: string): InvalidOptionError {
  return new InvalidOptionError(`\`${label}\` has a value that it cannot take.`, `Set it to ${wanted}.`)
}

function readFields(value: unknown, label: string, known: string[]): Fields {
  if (typeof value !== 'object' || !value || Array.isArray(value)) throw wrongType(label, 'an object')
  const entries = Object.entries(value).filter(([, field]) => field !== undefined)
  for (const [name] of entries) {
    if (known.includes(name)) continue
    throw new InvalidOptionError(
      `\`${name}\` is not valid in \`${label}\`.`,
      `Did you mean \`${closest(name, known)}\`? Valid names: ${known.join(', ')}.`,
    )
  }
  return Object.fromEntries(entries)
}

function readTarget(value: unknown, label: string): CustomTarget {
  const { name, from, infinite = false } = readFields(value, label, ['name', 'from', 'infinite'])
  return {
    name: readString(name, `${label}.name`),
    from: from === undefined ? undefined : readString(from, `${label}.from`),
    infinite: readBoolean(infinite, `${label}.infinite`),
  }
}

function readList<T>(value: unknown, label: string, readItem: (item: unknown, label: string) => T): T[] {
  if (!Array.isArray(value)) throw wrongType(label, 'an array')
  return value.map((item, index) => readItem(item, `${label}[${index}]`))
}

function readString(value: unknown, label: string): string {
  if (typeof value !== 'string' || !value) throw wrongType(label, 'a string that is not empty')
  return value
}

function readBoolean(value: unknown, label: string): boolean {
  if (typeof value !== 'boolean') throw wrongType(label, 'true or false')
  return value
}

function readChoice<const T extends string>(value: unknown, label: string, choices: T[]): T {
  const choice = choices.find((candidate) => candidate === value)
  if (!choice) throw wrongType(label, choices.map((candidate) => `"${candidate}"`).join(' or '))
  return choice
}
