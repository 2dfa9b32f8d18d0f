// Writes the key that a call should have had, from nothing but what is in scope there.
import { isCredential, isIdentifierName, isNamedLikeCode, lookUp } from '@query-autokey/core'
import {
  type Definitions,
  type Key,
  type Ref,
  type Shape,
  KeyReader,
  isUndefined,
  isVariable,
  kindsOf,
  mayMatch,
  refTo,
  wordOf,
} from '@query-autokey/project'
import { SourceWriter } from '../rewrite/source'
import { areAlike, unnested } from './nearest'

export interface Mended {
  /** The code of the first elements of the query's key. */
  elements: string[]
  isWhole: boolean
}

const fits = (given: Shape, wanted: Shape): boolean =>
  mayMatch([given], [wanted], { isExact: true, isStrict: true })

type Fit = (given: Shape, wanted: Shape) => boolean

const isValue = (shape: Shape): boolean => wordOf(shape) === undefined

/** The ways in which an element can stand for another, the surest first. */
const FITS: Fit[] = [
  (given, wanted) => !isValue(given) && wordOf(given) === wordOf(wanted),
  (given, wanted) =>
    !isValue(given) && !isValue(wanted) && areAlike(wordOf(given) ?? '', wordOf(wanted) ?? ''),
  (given, wanted) => isVariable(given) && isVariable(wanted) && given.name === wanted.name,
  (given, wanted) => isValue(given) && isValue(wanted),
  (given, wanted) => !isValue(given) && (!isValue(wanted) || /^\d+$/.test(wordOf(given) ?? '')),
]

/** For each element of the key, the filter's that stands for it. */
function align(filter: Key, key: Key): (Shape | undefined)[] {
  const aligned: (Shape | undefined)[] = []
  const left = new Set(filter.filter((shape) => !isUndefined(shape)))
  for (const fit of FITS) {
    for (const given of left) {
      const place = key.findIndex((wanted, index) => !aligned[index] && fit(given, wanted))
      if (place < 0) continue
      aligned[place] = given
      left.delete(given)
    }
  }
  return aligned
}

export class KeyMender {
  private readonly writer: SourceWriter

  constructor(
    private readonly at: Ref,
    private readonly definitions: Definitions,
  ) {
    this.writer = new SourceWriter(at, definitions)
  }

  /** As much of `key` as the filter asked for, or for a look-up as much as can be written. */
  mend(given: Key, key: Key, isExact: boolean): Mended {
    const aligned = align(key[0]?.kind === 'array' ? given : unnested(given), key)
    const elements: string[] = []
    for (const [index, wanted] of key.slice(0, isExact ? undefined : Math.max(aligned.length, 1)).entries()) {
      const code = this.element(aligned[index], wanted, isExact)
      if (code === undefined) break
      elements.push(code)
      // After another word, the filter's values mean something else.
      const [word, other] = [wordOf(aligned[index]), wordOf(wanted)]
      if (!isExact && index > 0 && word !== undefined && other !== undefined && !areAlike(word, other)) break
    }
    return { elements, isWhole: elements.length === key.length }
  }

  private element(given: Shape | undefined, wanted: Shape, isExact: boolean): string | undefined {
    if (wanted.kind === 'literal') return this.writer.shape({ kind: 'literal', text: wanted.text })
    if (wanted.kind === 'many') return undefined
    const field = given && isVariable(given) ? given.name.split('.').at(-1) : undefined
    const isField = wanted.kind === 'object' && wanted.fields.has(field ?? '')
    if (given && !isField && fits(given, wanted)) return this.writer.shape(given)
    if (wanted.kind === 'array') {
      const { elements, isWhole } = this.mend(
        given?.kind === 'array' ? given.items : [],
        wanted.items,
        isExact,
      )
      return isWhole || (!isExact && elements.length > 0) ? `[${elements.join(', ')}]` : undefined
    }
    if (wanted.kind !== 'object') return given ? this.converted(given, wanted) : this.namesake(wanted)
    const fields = [...wanted.fields].flatMap(([name, value]) => {
      const own = given?.kind === 'object' ? given.fields.get(name) : field === name ? given : undefined
      if (!own && !isExact) return []
      const code = isIdentifierName(name) ? this.element(own, value, isExact) : undefined
      return [code && (code === name ? name : `${name}: ${code}`)]
    })
    const isComplete =
      fields.length > 0 && !fields.includes(undefined) && !(isExact && wanted.spreads.length > 0)
    return isComplete ? `{ ${fields.join(', ')} }` : undefined
  }

  /** Text where the key has a number, or the other way round. */
  private converted(given: Shape, wanted: Shape): string | undefined {
    const [kind, other] = new Set(kindsOf(wanted)?.filter((it) => it !== 'undefined' && it !== 'null'))
    const isNumeric = isVariable(given) || (given.kind === 'literal' && /^"?\d+"?$/.test(given.text))
    if (other || !isNumeric || (kind !== 'number' && kind !== 'string')) return undefined
    const inner =
      isVariable(given) && given.isLossless ? given.inputs?.filter((it) => wordOf(it) !== '') : undefined
    if (inner?.[0] && !inner[1] && fits(inner[0], wanted)) return this.writer.shape(inner[0])
    const code = this.writer.shape(given)
    return code && `${kind === 'number' ? 'Number' : 'String'}(${code})`
  }

  /** A variable here that is named as the query's is. */
  private namesake(wanted: Shape): string | undefined {
    const { node, file } = this.at
    const name = isVariable(wanted) ? wanted.name : ''
    const binding = isCredential(name) || isNamedLikeCode(name) ? undefined : lookUp(name, node)
    if (
      !binding ||
      binding.identifier.order > node.order ||
      (binding.kind === 'variable' && binding.declaration.last >= node.order)
    )
      return undefined
    return fits(new KeyReader(this.definitions).ofValue(refTo(binding.identifier, file)), wanted)
      ? name
      : undefined
  }
}
