// Applies the moves to the text of each file.
import type { Node } from '@query-autokey/core'
import type { Definitions, Module } from '@query-autokey/project'
import { FileEdit } from '../rewrite/file-edit'
import { canLoseKey } from './keyless'
import type { Move } from './move'

export function editsOf(moves: Move[], definitions: Definitions): FileEdit[] {
  const edits = new Map<Module, FileEdit>()
  const editOf = (file: Module): FileEdit => {
    const edit = edits.get(file) ?? new FileEdit(file)
    edits.set(file, edit)
    return edit
  }
  const wrapped = new Set<Node>()
  for (const { queries, rewrites } of moves) {
    for (const { at: key, write, imports } of rewrites) {
      const edit = editOf(key.file)
      edit.replace(
        key.node,
        write(() => edit.helper('keyOf')),
      )
      edit.want(imports)
    }
    for (const { trial, prefix } of queries) {
      const { file, key, property } = trial.declared
      const edit = editOf(file)
      if (prefix.elements.length > 0 || !canLoseKey(trial.declared, definitions))
        edit.replace(key, `${edit.helper('under')}(${prefix.elements.join(', ')})`)
      else if (property) edit.removeProperty(property)
      else edit.replace(key, '[]')
      for (const node of trial.hidden.filter((it) => !wrapped.has(it))) {
        edit.wrap(node, edit.helper('unkeyed'))
        wrapped.add(node)
      }
    }
  }
  return [...edits.values()].sort((a, b) => (a.file.path < b.file.path ? -1 : 1))
}
