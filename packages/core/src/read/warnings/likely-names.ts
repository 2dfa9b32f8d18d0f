// Guesses from a variable's name. They may raise a warning or spare a written key, and never shape a generated one.
import { child, parentOf } from '../../outline/node'
import type { Path } from '../../outline/paths'
import { wordsOf } from '../../outline/words'
import { names } from '../../rules'

/** A client or a callback, judging by its name. It is most likely opaque, and then joins no written key. */
export function isNamedLikeCode(name: string): boolean {
  const words = wordsOf(name)
  const last = words.at(-1) ?? ''
  return (
    names.serviceWords.has(last) ||
    (words.length > 1 && (names.serviceSuffixes.has(last) || words[0] === 'on'))
  )
}

export function isCredential(name: string): boolean {
  const words = wordsOf(name)
  const last = words.at(-1) ?? ''
  if (words.slice(0, -1).some((word) => names.harmlessWords.has(word))) return false
  return (
    names.credentialWords.has(last) || (last === 'key' && names.credentialKeyWords.has(words.at(-2) ?? ''))
  )
}

/** `props.load` or `options.load`: most likely a function that was passed in. Not `params.get`. */
export function isNamedLikeProp({ root: { binding }, steps }: Path): boolean {
  const [method = ''] = steps
  if (binding?.kind !== 'parameter' || steps.length !== 1 || binding.identifier.parent?.kind === 'property')
    return false
  if (names.dataMethods.has(method) || names.collectionMethods.has(method)) return false
  const component = parentOf(parentOf(binding.declaration))
  return (
    names.propsNames.has(binding.name) ||
    (component.kind === 'declare' && /^[A-Z]/.test(child(component, 0).text))
  )
}

/** `getAccessTokenSilently` or `getAuthHeaders`. */
export const getsCredential = (name: string): boolean =>
  isCredential(name) || wordsOf(name).some((word) => word === 'auth' || names.credentialWords.has(word))

/** `Status.Open` or `LIMITS.rows`, as against `session.org`. */
export const isNamedLikeConstant = ({ root, steps }: Path): boolean =>
  [root.text, ...steps].some((name) => /^[A-Z]/.test(name))
