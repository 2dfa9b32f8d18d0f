// What counts as a secret, and what stands for it. Each pattern is part of the key format.
import { anyCase, camelCase } from '@query-autokey/rules/secrets.json'
import { tag } from './tag'

const SECRET_NAME = /* @__PURE__ */ RegExp(anyCase, 'i')

/** Only its capital tells `googleIdToken` from `validToken`. */
const CAMEL_ID_TOKEN = /* @__PURE__ */ RegExp(camelCase)

/**
 * A JWT or a bearer token, anywhere in a text. The `eyJ` in `surveyJobs.0.name` starts no JWT.
 * Base64 of JSON is one long word with many an `eyJ`. So the dots are looked for once, from the start of each word.
 */
export const TOKEN = /(^|[^\w-])(?=[\w-]*\.[\w-]*\.)([\w-]*[^a-z.])?eyJ[\w-]|[Bb]earer +[\w.~+/=-]{20}/

/** An empty field, and the modes of `fetch`'s `credentials`. */
export const HARMLESS = /^(include|omit|same-origin|)$/

export const namesSecret = (name: string): boolean => SECRET_NAME.test(name) || CAMEL_ID_TOKEN.test(name)

/**
 * Stands for a text that a key must not hold. Keys are built synchronously, which rules out Web Crypto, so this is
 * two 32-bit lanes that feed each other. A token has far more than 64 bits, so the digest cannot give it back.
 */
export const digest = (text: string): object => {
  let high = 1
  let low = text.length
  // Four rounds past the end, where `charCodeAt` counts as 0, spread the last characters over every bit.
  for (let index = 0; index < text.length + 4; index++) {
    high = Math.imul(high ^ (low >>> 15) ^ text.charCodeAt(index), 0x85ebca6b)
    low = Math.imul(low ^ (high >>> 15), 0x85ebca6b) + high
  }
  return tag('digest', `${high >>> 0}-${low >>> 0}`)
}

/** The type of a tag that encodes as its value would under a field that names a secret. */
export const SECRET = ''
