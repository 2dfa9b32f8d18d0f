import { tag } from './tag'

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
    low = Math.imul(low ^ (high >>> 13), 0x85ebca6b) + high
  }
  return tag('digest', `${(high >>> 0).toString(36)}-${(low >>> 0).toString(36)}`)
}
