import { parseArgs } from 'node:util'
import { UsageError } from '@query-autokey/project'
import { closest, distance } from 'fastest-levenshtein'
import { COMMAND_WARNINGS } from '../findings'

const COMMANDS = ['list', 'check', 'adopt', 'eject'] as const

const FLAGS = {
  all: { type: 'boolean' },
  allow: { type: 'string', multiple: true },
  config: { type: 'string' },
  exclude: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  json: { type: 'boolean' },
  'max-warnings': { type: 'string' },
  reach: { type: 'boolean' },
  'under-unfollowed': { type: 'boolean' },
  version: { type: 'boolean', short: 'v' },
  write: { type: 'boolean' },
} as const

export interface Request {
  command: (typeof COMMANDS)[number]
  paths: string[]
  exclude: string[]
  allow: string[]
  config: string | undefined
  maxWarnings: number
  isJson: boolean
  showsReach: boolean
  shouldWrite: boolean
  movesAll: boolean
  passesUnfollowed: boolean
}

function unknown(what: string, given: string, known: readonly string[]): UsageError {
  const nearest = closest(given, known)
  const hint = distance(given, nearest) <= 3 ? `Did you mean \`${nearest}\`?` : `Use ${known.join(', ')}.`
  return new UsageError(`\`${given}\` is not ${what}. ${hint} See query-autokey --help.`)
}

/** The parser's strict mode would do, but its messages speak of its own settings. */
function checkFlags(args: string[]): void {
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const known = Object.keys(FLAGS).map((flag) => `--${flag}`)
    if (!Object.hasOwn(FLAGS, name)) throw unknown('an option', rawName, known)
    if (FLAGS[name as keyof typeof FLAGS].type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`)
    } else if (!value || (!inlineValue && value.startsWith('-'))) {
      const wanted = name === 'max-warnings' ? 'a whole number, 0 or more' : 'a value'
      throw new UsageError(`${rawName} needs ${wanted}. See query-autokey --help.`)
    }
  }
}

export function readArguments(args: string[]): Request | 'help' | 'version' {
  checkFlags(args)
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
  const [name, ...paths] = positionals
  if (values.help || name === 'help') return 'help'
  if (values.version) return 'version'
  if (name === undefined)
    throw new UsageError(`Name a command: ${COMMANDS.join(', ')}. See query-autokey --help.`)
  const command = COMMANDS.find((candidate) => candidate === name)
  if (!command) throw unknown('a command', name, COMMANDS)

  const { allow = [], config, exclude = [], json = false, write = false, 'max-warnings': limit } = values
  if (write && command !== 'eject' && command !== 'adopt')
    throw new UsageError(`--write belongs to eject and adopt, not to ${command}.`)
  if (values.reach && command !== 'list') throw new UsageError(`--reach belongs to list, not to ${command}.`)
  for (const flag of ['all', 'under-unfollowed'] as const)
    if (values[flag] && command !== 'adopt')
      throw new UsageError(`--${flag} belongs to adopt, not to ${command}.`)
  if (limit !== undefined && !/^\d+$/.test(limit))
    throw new UsageError(`--max-warnings needs a whole number, 0 or more, not \`${limit}\`.`)
  const stray = allow.find((code) => !COMMAND_WARNINGS.some((known) => known === code))
  if (stray) throw unknown("one of the command's own warnings", stray, COMMAND_WARNINGS)
  const maxWarnings = Number(limit ?? Infinity)
  return {
    command,
    paths,
    exclude,
    allow,
    config,
    maxWarnings,
    isJson: json,
    showsReach: values.reach ?? false,
    shouldWrite: write,
    movesAll: values.all ?? false,
    passesUnfollowed: values['under-unfollowed'] ?? allow.includes('unfollowed-key'),
  }
}
