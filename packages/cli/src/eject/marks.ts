// `$generated` marks a key for the helpers that read spread options. Where none of those is left, it does nothing.
import type { Edit, Plan, Term } from '@query-autokey/core'
import type { Project } from '@query-autokey/project'

const READERS = ['$inherit', '$inheritLive', '$repage', '$repageLive']

export const readsMarks = (project: Project): boolean =>
  project.planned.some(({ plan }) => READERS.some((name) => plan.edits.helpers.has(name))) ||
  READERS.some((name) => project.mentioning(name).some(({ code }) => code.includes(name)))

export function withoutMarks({ edits }: Plan): Edit[] {
  const mark = edits.helpers.get('$generated')
  const unmarked = (code: Term): Term => {
    const [callee, key] = code.parts
    const isMark = code.kind === 'call' && callee?.kind === 'generated' && callee.text === mark
    return isMark && key ? unmarked(key) : { ...code, parts: code.parts.map(unmarked) }
  }
  if (mark === undefined) return edits.list
  edits.helpers.delete('$generated')
  return edits.list
    .map((edit) => ({ ...edit, terms: edit.terms.map(unmarked) }))
    .filter(({ terms: [first] }) => first?.kind !== 'original')
}
