import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { javascript } from '@codemirror/lang-javascript'
import { indentOnInput, syntaxHighlighting } from '@codemirror/language'
import { setDiagnostics } from '@codemirror/lint'
import { EditorState, type Extension } from '@codemirror/state'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import type { Problem } from './compile'

function createEditor(parent: HTMLElement, label: string, extensions: Extension[]): EditorView {
  return new EditorView({
    parent,
    extensions: [
      javascript({ typescript: true, jsx: true }),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      extensions,
    ],
  })
}

export function createSourceEditor(parent: HTMLElement, onChange: () => void): EditorView {
  return createEditor(parent, 'Source', [
    lineNumbers(),
    history(),
    indentOnInput(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
  ])
}

export const createViewer = (parent: HTMLElement): EditorView =>
  createEditor(parent, 'Compiled code', [EditorState.readOnly.of(true)])

export function setText(editor: EditorView, text: string): void {
  const { doc } = editor.state
  if (doc.toString() !== text) editor.dispatch({ changes: { from: 0, to: doc.length, insert: text } })
}

export function underline(editor: EditorView, problems: Problem[]): void {
  const marks = problems.flatMap(({ place, level, reason, fix }) =>
    place ? { from: place.start, to: place.end, severity: level, message: `${reason} ${fix}` } : [],
  )
  editor.dispatch(setDiagnostics(editor.state, marks))
}

export function select(editor: EditorView, start: number, end: number): void {
  // The text may have become shorter since it was compiled.
  const { length } = editor.state.doc
  const selection = { anchor: Math.min(start, length), head: Math.min(end, length) }
  editor.dispatch({ selection, scrollIntoView: true })
  editor.focus()
}
