import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { javascript } from '@codemirror/lang-javascript'
import { indentOnInput, syntaxHighlighting } from '@codemirror/language'
import { setDiagnostics } from '@codemirror/lint'
import { Compartment, EditorState, type Extension } from '@codemirror/state'
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import type { Range } from './added'
import type { Problem } from './compile'

const basics = (label: string): Extension => [
  javascript({ typescript: true, jsx: true }),
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': label }),
]

/** A new state has no history, so undo stops at the text that was loaded. */
export function loadSource(editor: EditorView, doc: string, onChange: () => void): void {
  const extensions = [
    basics('Source'),
    lineNumbers(),
    history(),
    indentOnInput(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
  ]
  editor.setState(EditorState.create({ doc, extensions }))
}

const ADDED = Decoration.mark({ tagName: 'ins' })
const marks = new Compartment()

export const createViewer = (parent: HTMLElement): EditorView =>
  new EditorView({
    parent,
    extensions: [basics('Compiled code'), EditorState.readOnly.of(true), marks.of([])],
  })

export function showCompiled(viewer: EditorView, text: string, added: Range[]): void {
  const decorations = Decoration.set(added.map(({ from, to }) => ADDED.range(from, to)))
  viewer.dispatch({
    changes: { from: 0, to: viewer.state.doc.length, insert: text },
    effects: marks.reconfigure(EditorView.outerDecorations.of(decorations)),
  })
}

export function underline(editor: EditorView, problems: Problem[]): void {
  const underlines = problems.flatMap(({ place, level, reason, fix }) =>
    place ? { from: place.start, to: place.end, severity: level, message: `${reason} ${fix}` } : [],
  )
  editor.dispatch(setDiagnostics(editor.state, underlines))
}

export function select(editor: EditorView, start: number, end: number): void {
  // The text may have become shorter since it was compiled.
  const { length } = editor.state.doc
  const selection = { anchor: Math.min(start, length), head: Math.min(end, length) }
  editor.dispatch({ selection, scrollIntoView: true })
  editor.focus()
}
