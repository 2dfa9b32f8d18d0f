// What can go wrong once a capture is in a key.
import { type Diagnostic, diagnose } from '../../diagnostics'
import type { Node } from '../../outline/node'
import { showPath } from '../../outline/paths'
import { isSetLater, isShadowed, readerBlockOf } from '../../outline/reach'
import type { SourceFile } from '../../source-file'
import type { Capture } from '../../term'
import { holdsCredential } from './credentials'
import { findSideDependence } from './server-or-browser'
import { clockOf } from './unstable'

export function findHazards(captures: Capture[], anchor: Node, { options }: SourceFile): Diagnostic[] {
  return captures.flatMap((capture) => {
    const { root } = capture.path

    if (isSetLater(root, anchor)) return diagnose('declared-later', root, root.text)
    if (isShadowed(root, anchor) && !readerBlockOf(root, anchor)) {
      return diagnose(
        'too-complex',
        root,
        `\`${root.text}\` is hidden by another variable of that name where the key is built`,
      )
    }
    const split = capture.use === 'service' ? [] : findSideDependence(capture)
    if (capture.use !== 'value' && capture.use !== 'receiver') return split
    if (clockOf(capture, anchor) === 'moving') return diagnose('unstable-value', root, root.text)
    const isExposed = (value: Capture): boolean =>
      value.use === 'value' && !(options.runtime && value.isSecret) && holdsCredential(value.path)
    // With a recipe, its inputs are inside one digest.
    const exposed = [capture, ...(capture.recipe || !options.runtime ? [] : capture.inputs)].filter(isExposed)
    return [...split, ...exposed.map(({ path }) => diagnose('secret-in-key', path.root, showPath(path)))]
  })
}
