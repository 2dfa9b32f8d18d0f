// What is shown comes from the source, and so from whoever made the link. It only ever becomes text nodes.
import type { Compiled, Problem } from './compile'
import type { Key } from './keys'
import { MEANINGS, wordsIn } from './legend'
import type { Place } from './place'

type Reveal = (place: Place) => void

function element(tag: string, className: string, ...children: (HTMLElement | string)[]): HTMLElement {
  const made = document.createElement(tag)
  if (className) made.className = className
  made.append(...children)
  return made
}

function heading(place: Place | undefined, reveal: Reveal, ...title: (HTMLElement | string)[]): HTMLElement {
  if (!place) return element('div', 'heading', ...title)
  const link = element('button', '', `Line ${place.line}`)
  link.addEventListener('click', () => reveal(place))
  return element('div', 'heading', link, ...title)
}

/** Messages put code between backticks. */
const withCode = (text: string): (HTMLElement | string)[] =>
  text.split('`').map((piece, index) => (index % 2 ? element('code', '', piece) : piece))

const sentence = (text: string): HTMLElement => element('p', '', ...withCode(text))

function fill(list: HTMLElement, cards: HTMLElement[], whenEmpty: string): void {
  list.replaceChildren(...(cards.length > 0 ? cards : [element('li', 'empty', ...withCode(whenEmpty))]))
}

/** Each bracket and comma is grouped with its part, so that no line starts with one. */
function arrayOf({ parts, isArray }: Key): HTMLElement {
  const mark = (text: string): HTMLElement[] => (isArray ? [element('code', 'mark', text)] : [])
  const items = parts.map(({ label, text }, index) => {
    const part = element('span', `part ${label}`, element('code', '', text), element('small', '', label))
    part.title = MEANINGS[label].replaceAll('`', '')
    const before = index === 0 ? mark('[') : []
    return element('span', 'item', ...before, part, ...mark(index === parts.length - 1 ? ']' : ','))
  })
  return element('div', 'key', ...items)
}

export function showKeys(list: HTMLElement, { keys = [], hint }: Compiled, reveal: Reveal): void {
  const cards = keys.map((key) => {
    const { place, kind, conditions, notes } = key
    const branch = conditions.flatMap(({ test, holds }, index) => [
      index === 0 ? ', when ' : ' and ',
      element('code', '', test),
      ` is ${holds}`,
    ])
    return element(
      'li',
      'card',
      heading(place, reveal, kind, ...branch),
      arrayOf(key),
      ...notes.map(sentence),
    )
  })
  fill(list, cards, hint ?? 'None until the error below is corrected.')
}

export function showLegend(list: HTMLElement, keys: Key[]): void {
  list.replaceChildren(
    ...wordsIn(keys).flatMap((word) => [
      element('dt', word, word),
      element('dd', '', ...withCode(MEANINGS[word])),
    ]),
  )
}

function titleOf({ level, code }: Problem): HTMLElement {
  const title = element('strong', '', `${level}: ${code}`)
  // The manual has no entry for these.
  if (code === 'failure' || code === 'parse-error') return title
  const link = element('a', '', title)
  link.setAttribute('href', `docs/diagnostics.html#${code}`)
  return link
}

export function showProblems(list: HTMLElement, problems: Problem[], reveal: Reveal): void {
  const cards = problems.map((problem) => {
    const { place, level, reason, fix } = problem
    return element(
      'li',
      `card ${level}`,
      heading(place, reveal, titleOf(problem)),
      sentence(reason),
      sentence(`Fix: ${fix}`),
    )
  })
  fill(list, cards, 'None.')
}
