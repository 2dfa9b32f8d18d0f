import { readFileSync } from 'node:fs'
import { inlineMapComment, runnerSettings } from '../runners'
import { SOURCE, isOwnModule } from '../sources'
import { transform } from '../transform'
import { type Keyed, offers } from './reads'
import { warnOnce } from './warnings'

/** Read at the start, since the program may change its folder. */
const settings = runnerSettings({}, process.cwd())

/** A CommonJS file that is imported passes both hooks, and the second may be given what the first made. */
const known = new Map<string, Keyed>()

function sourceOf(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    // Node reports it, unless another hook supplies the module.
    return undefined
  }
}

/** The file with its keys, if it gains any. */
export function keyedFile(file: string): Keyed | undefined {
  const offered = offers.get(file)
  if (offered) return offered
  if (!SOURCE.test(file) || !isOwnModule(file)) return undefined
  const source = sourceOf(file)
  if (!source || !settings.trigger.test(source)) return undefined
  const earlier = known.get(file)
  if (earlier?.source === source) return earlier
  const { output, warnings, error } = transform(source, file, {
    ...settings,
    keepsLines: true,
    hintsCoverage: true,
  })
  for (const { message } of warnings) warnOnce(message)
  if (error) throw new SyntaxError(`\n${error.message}`)
  if (!output) return undefined
  const keyed = { file, source, code: output.code + inlineMapComment(output.map), wasRead: false }
  known.set(file, keyed)
  return keyed
}

const withoutMark = (text: string): string => text.replace(/^\ufeff/, '')

/** What to run, given the text that the loaders inside ours gave. */
export function codeFor(keyed: Keyed, loaded: string): string {
  if (withoutMark(loaded) === withoutMark(keyed.source)) {
    keyed.wasRead = true
    return keyed.code
  }
  if (keyed.wasRead) return loaded
  throw new Error(
    `query-autokey/register got ${keyed.file} after another loader had compiled it, so its ids would not be those of ` +
      'your build. Fix: List it first, as in `node --import query-autokey/register --import tsx`. For the tsx command, ' +
      'set NODE_OPTIONS="--import query-autokey/register".',
  )
}
