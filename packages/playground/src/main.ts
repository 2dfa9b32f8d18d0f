import { EditorView } from '@codemirror/view'
import { resolveOptions } from '@query-autokey/core'
import { announcementOf } from './announcement'
import { type Compiled, compile } from './compile'
import { createViewer, loadSource, select, showCompiled, underline } from './editors'
import { EXAMPLES, FIRST_EXAMPLE } from './examples'
import type { Place } from './place'
import { showKeys, showLegend, showProblems } from './results'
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
const editor = new EditorView({ parent: area('source') })
const viewer = createViewer(area('compiled'))
const optionsBox = byId('options-box', HTMLDetailsElement)
let timer: number | undefined
let shown: Compiled | undefined

function updateSoon(): void {
  clearTimeout(timer)
  timer = window.setTimeout(update, PAUSE_MS)
}

const currentState = (): State => ({
  source: editor.state.doc.toString(),
  file: file.value,
  options: options.value,
  isDevelopment: development.checked,
})

function show(state: State): void {
  clearTimeout(timer)
  const fragment = toFragment(state)
  examples.value = [...EXAMPLES].find(([, example]) => toFragment(example) === fragment)?.[0] ?? ''

  const compiled = compile(state)
  const { keys = [], problems, output, added = [] } = compiled
  const reveal = ({ start, end }: Place): void => select(editor, start, end)
  showKeys(area('keys'), compiled, reveal)
  showLegend(area('legend'), keys)
  showProblems(area('diagnostics'), problems, reveal)
  underline(editor, problems)
  area('compiled').hidden = output === undefined
  area('not-compiled').hidden = output !== undefined
  showCompiled(viewer, output ?? '', added)
  area('status').textContent = announcementOf(compiled, shown)
  shown = compiled
}

function update(): void {
  const state = currentState()
  history.replaceState(null, '', toFragment(state))
  area('notice').textContent = ''
  show(state)
}

function fillIn(state = FIRST_EXAMPLE): void {
  loadSource(editor, state.source, updateSoon)
  file.value = state.file
  options.value = state.options
  optionsBox.open ||= state.options !== ''
  development.checked = state.isDevelopment
}

/** The address stays as it came until the first edit, so that a damaged one can still be mended. */
function openLink(): void {
  const { state, isDamaged } = fromFragment(location.hash)
  const outcome = state ? 'its source may be incomplete' : 'you see the first example instead'
  area('notice').textContent = isDamaged ? `This link is damaged or cut short, so ${outcome}.` : ''
  fillIn(state)
  show(currentState())
}

examples.append(
  Object.assign(new Option('Your own code', ''), { hidden: true }),
  ...[...EXAMPLES.keys()].map((title) => new Option(title)),
)
examples.addEventListener('change', () => {
  // With an entry of its own in the history, Back returns to what the example replaces.
  history.pushState(null, '', location.href)
  fillIn(EXAMPLES.get(examples.value))
  update()
})
for (const field of [file, development, options]) field.addEventListener('input', updateSoon)
window.addEventListener('hashchange', openLink)
area('option-names').textContent = Object.keys(resolveOptions({})).join(' · ')
// On a phone, the open box would push the keys off the first screen.
optionsBox.open = matchMedia('(min-width: 761px)').matches
openLink()
