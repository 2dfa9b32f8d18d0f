import { resolveOptions } from '@query-autokey/core'
import { compile } from './compile'
import { createSourceEditor, createViewer, select, setText, underline } from './editors'
import { EXAMPLES, FIRST_EXAMPLE } from './examples'
import type { Place } from './place'
import { showKeys, showProblems } from './results'
import { type State, fromFragment, toFragment } from './state'

/** A pause in typing. Safari also refuses more than 100 changes of the URL in 10 seconds. */
const PAUSE_MS = 150

function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id)
  if (!(found instanceof type)) throw new Error(`index.html lacks #${id}.`)
  return found
}

const area = (id: string): HTMLElement => byId(id, HTMLElement)
const examples = byId('example', HTMLSelectElement)
const file = byId('file', HTMLInputElement)
const development = byId('development', HTMLInputElement)
const options = byId('options', HTMLTextAreaElement)
const editor = createSourceEditor(area('source'), updateSoon)
const viewer = createViewer(area('compiled'))
let timer: number | undefined

function updateSoon(): void {
  clearTimeout(timer)
  timer = window.setTimeout(update, PAUSE_MS)
}

function update(): void {
  clearTimeout(timer)
  const state: State = {
    source: editor.state.doc.toString(),
    file: file.value,
    options: options.value,
    isDevelopment: development.checked,
  }
  const fragment = toFragment(state)
  history.replaceState(null, '', fragment)
  examples.value = [...EXAMPLES].find(([, example]) => toFragment(example) === fragment)?.[0] ?? ''

  const { keys, problems, output } = compile(state)
  const reveal = ({ start, end }: Place): void => select(editor, start, end)
  showKeys(area('keys'), keys, reveal)
  showProblems(area('diagnostics'), problems, reveal)
  underline(editor, problems)
  area('compiled').hidden = output === undefined
  area('not-compiled').hidden = output !== undefined
  setText(viewer, output ?? '')
}

function load(state = FIRST_EXAMPLE): void {
  setText(editor, state.source)
  file.value = state.file
  options.value = state.options
  development.checked = state.isDevelopment
  update()
}

examples.append(
  Object.assign(new Option('Your own code', ''), { hidden: true }),
  ...[...EXAMPLES.keys()].map((title) => new Option(title)),
)
examples.addEventListener('change', () => {
  // With an entry of its own in the history, Back returns to what the example replaces.
  history.pushState(null, '', location.hash)
  load(EXAMPLES.get(examples.value))
})
for (const field of [file, development, options]) field.addEventListener('input', updateSoon)
window.addEventListener('hashchange', () => load(fromFragment(location.hash)))
area('option-names').textContent = Object.keys(resolveOptions({})).join(' · ')
load(fromFragment(location.hash))
