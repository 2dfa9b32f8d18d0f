// The names that the other spelling gives to locals: the words that the rules know, alone and as parts of a name.
import names from '../../packages/rules/names.json'
import { spell } from './spelling'

const LISTS = Object.values(names).map((list) => JSON.stringify(list).match(/[a-z_]\w*/gi))
export const WORDS = [...new Set(LISTS.flat())]

const capitalised = (word) => word[0].toUpperCase() + word.slice(1)
const asIs = (word) => word
const FORMS = [
  ...Array(6).fill(asIs),
  capitalised,
  (word) => word.toUpperCase(),
  (word) => `${word}Ref`,
  ...['my', 'set', 'use', 'on'].map((prefix) => (word) => prefix + capitalised(word)),
]

function canBeDeclared(name) {
  try {
    return Boolean(new Function(`'use strict'; async () => { let ${name} }`))
  } catch {
    return false
  }
}

export const RESERVED = new Set(WORDS.filter((word) => !canBeDeclared(word)))

export const meaningless = (id) => `ü${id}`

/** Half the time each list is as likely as another, because the short lists are those that rules ask about. */
function wordFrom(number) {
  const take = (options) => {
    const option = options[number % options.length]
    number = Math.floor(number / options.length)
    return option
  }
  return take(FORMS)(take(take([WORDS, take(LISTS)])))
}

/** Names the locals of `program` by `numbers`. No name hides another, nor anything else that the program mentions. */
export function namesFrom(numbers, program) {
  const text = spell(program, meaningless).replace(/^import .*/gm, '')
  const taken = new Set(text.match(/(?<![^.]\.)\b[a-z_]\w*/gi))
  const given = new Map()
  const rename = (id) => {
    if (!given.has(id)) {
      const word = wordFrom(numbers[id % numbers.length])
      const isFree = !taken.has(word) && !RESERVED.has(word)
      given.set(id, isFree ? word : `v${id}${capitalised(word)}`)
      taken.add(word)
    }
    return given.get(id)
  }
  return { rename, given }
}
