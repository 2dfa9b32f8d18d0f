// A credential that no digest hides. Only names can tell, so this warns, and leaves the key as it is.
import { type Diagnostic, diagnose } from '../../diagnostics'
import { initialiserOf, selectorOf } from '../../outline/bindings'
import { type Node } from '../../outline/node'
import { type Path, lastNameOf, pathOf, showPath } from '../../outline/paths'
import { valueAt } from '../../outline/values'
import { wordsOf } from '../../outline/words'
import { limits, names } from '../../rules'
import { isPlatformGlobal, spellingOf } from '../globals'
import { feedsSecretField, isSecretField } from '../secrets'
import { isCredential } from './likely-names'

/** True for `token`, for `env.STRIPE_KEY`, and for `url` after ``const url = `/me?key=${auth.token}` ``. */
export function holdsCredential(start: Path): boolean {
  const isNamedSo = (path: Path): boolean =>
    namesCredential([lastNameOf(path)]) || namesCredential(namesAlong(path))
  if (isNamedSo(start)) return true
  const pending = new Set([valueAt(start)])
  for (const node of pending) {
    if (!node || pending.size > limits.hops) continue
    const path = pathOf(node)
    if (path ? isNamedSo(path) : namesCredential(spellingOf(node))) return true
    for (const part of path ? [valueAt(path)] : textPartsOf(node)) pending.add(part)
  }
  return false
}

/** `process.env.TMDB_KEY` as an argument. Moving it into a variable would put it in the key. */
export function findEnvironmentKeys(args: Node[]): Diagnostic[] {
  return args.flatMap((argument) => {
    const path = pathOf(argument)
    const isExposed = path && isPlatformGlobal(path.root) && isEnvironmentKey(namesAlong(path))
    return isExposed && !feedsSecretField(path.root)
      ? diagnose('secret-in-key', path.root, showPath(path))
      : []
  })
}

/** With what it was taken or imported from: `key` of `const { STRIPE_KEY: key } = env` is `env.STRIPE_KEY`. */
function namesAlong({ root: { binding, text }, steps }: Path): string[] {
  if (!binding) return [text, ...steps]
  if (binding.imported) return [binding.imported.source, text, ...steps]
  const whole = initialiserOf(binding)
  const fields = selectorOf(binding).steps
  return [...(whole ? spellingOf(whole) : []), ...(fields.length > 0 ? fields : [text]), ...steps]
}

/** The runtime digests a text that holds a bearer token. */
function textPartsOf(node: Node): Node[] {
  if (node.kind === 'conditional') return node.children.slice(1)
  if (node.kind === 'logical') return node.children.slice(Number(node.text === '&&'))
  const isText = node.kind === 'template' || (node.kind === 'binary' && node.text === '+')
  return isText && !node.children.some(({ text }) => text.endsWith('earer ')) ? node.children : []
}

function namesCredential(spelling: string[]): boolean {
  const name = spelling.at(-1) ?? ''
  const words = wordsOf(name)
  const subject = words.slice(0, -1).join('_')
  const isWrapped =
    names.secretSuffixes.has(words.at(-1) ?? '') && (words.at(-2) === 'auth' || isSecretField(subject))
  return isCredential(name) || isWrapped || isEnvironmentKey(spelling)
}

function isEnvironmentKey(spelling: string[]): boolean {
  const name = spelling.at(-1) ?? ''
  const words = wordsOf(name)
  return (
    spelling.slice(0, -1).some((owner) => wordsOf(owner).includes('env')) &&
    (words.at(-1) === 'key' || isCredential(name)) &&
    !words.some((word) => names.publicWords.has(word))
  )
}
