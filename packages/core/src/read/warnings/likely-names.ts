// Guesses from a variable's name.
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
