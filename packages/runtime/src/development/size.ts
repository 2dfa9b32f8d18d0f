// Reports a key that is slow to build and to hash, which happens on each render.
import { printOnce } from './print'

const MAX_BYTES = 10_000

/** The size of an element's JSON in UTF-8. Not every host has `TextEncoder`. */
function bytesOf(element: unknown): number {
  const text = JSON.stringify(element) ?? ''
  let bytes = 0
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    const isSurrogate = unit >= 0xd800 && unit < 0xe000
    bytes += unit < 0x80 ? 1 : unit < 0x800 || isSurrogate ? 2 : 3
  }
  return bytes
}

export function checkSize(site: string, elements: unknown[], labelAt: (index: number) => string): void {
  // The values of one spread share a label, and count together.
  const sizes = new Map<string, number>()
  let [total, largest] = [0, '']
  elements.forEach((element, index) => {
    const label = labelAt(index) || `element ${index}`
    const bytes = bytesOf(element) + ','.length
    const sum = (sizes.get(label) ?? 0) + bytes
    if (sum > (sizes.get(largest) ?? 0)) largest = label
    sizes.set(label, sum)
    total += bytes
  })
  if (total <= MAX_BYTES) return
  printOnce(
    `large ${site}`,
    `The key of the query at ${site} is over 10 kB (${Math.ceil(total / 1000)} kB), and is built and hashed on each render. Its largest element is \`${largest}\`. Give the query an id or only the fields that it needs, or use identify(value, id).`,
  )
}
