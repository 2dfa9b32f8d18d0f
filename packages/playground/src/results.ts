// What is shown comes from the source, and so from whoever made the link. It only ever becomes text nodes.
import type { Problem } from './compile'
import type { Key } from './keys'
import type { Place } from './place'

type Reveal = (place: Place) => void

function element(tag: string, className: string, ...children: (HTMLElement | string)[]): HTMLElement {
  const made = document.createElement(tag)
  if (className) made.className = className
  made.append(...children)
  return made
}

function heading(place: Place | undefined, reveal: Reveal, title: HTMLElement | string): HTMLElement {
  if (!place) return element('div', 'heading', title)
  const link = element('button', '', `Line ${place.line}`)
  link.addEventListener('click', () => reveal(place))
  return element('div', 'heading', link, title)
}

/** Messages put code between backticks. */
function sentence(text: string): HTMLElement {
  const pieces = text.split('`').map((piece, index) => (index % 2 ? element('code', '', piece) : piece))
  return element('p', '', ...pieces)
}

function fill(list: HTMLElement, cards: HTMLElement[], whenEmpty: string): void {
  list.replaceChildren(...(cards.length > 0 ? cards : [element('li', 'empty', whenEmpty)]))
}

export function showKeys(list: HTMLElement, keys: Key[] | undefined, reveal: Reveal): void {
  const cards = (keys ?? []).map(({ place, kind, parts }) => {
    const shown = parts.map(({ label, text }) =>
      element('span', `part ${label}`, element('code', '', text), element('small', '', label)),
    )
    return element('li', 'card', heading(place, reveal, kind), element('div', 'key', ...shown))
  })
  fill(list, cards, keys ? 'No query was found.' : 'None until the error below is corrected.')
}

export function showProblems(list: HTMLElement, problems: Problem[], reveal: Reveal): void {
  const cards = problems.map(({ place, level, code, reason, fix }) => {
    const title = element('strong', '', `${level}: ${code}`)
    return element(
      'li',
      `card ${level}`,
      heading(place, reveal, title),
      sentence(reason),
      sentence(`Fix: ${fix}`),
    )
  })
  fill(list, cards, 'None.')
}
