import { readFileSync } from 'node:fs'
import { InvalidOptionError } from '@query-autokey/core'
import { UsageError, findFiles, loadOptions } from '@query-autokey/project'
import { adopt } from './commands/adopt'
import { check } from './commands/check'
import { eject } from './commands/eject'
import { list } from './commands/list'
import { readArguments } from './input/arguments'
import { HELP } from './output/help'
import { recoverWrites } from './output/journal'
import { printJson } from './output/terminal'

const COMMANDS = { adopt, check, eject, list }

function version(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

/** Gives the exit code. */
export async function run(argv: string[]): Promise<number> {
  try {
    const request = readArguments(argv)
    if (typeof request === 'string') {
      console.log(request === 'help' ? HELP : version())
      return 0
    }
    const found = findFiles(request.paths, request.exclude)
    for (const line of recoverWrites(found.files)) console.error(`query-autokey: ${line}`)
    return await COMMANDS[request.command]({ request, options: loadOptions(request.config), ...found })
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof InvalidOptionError)) throw error
    console.error(`query-autokey: ${error.message}`)
    if (argv.includes('--json')) printJson({ error: error.message })
    return 2
  }
}
