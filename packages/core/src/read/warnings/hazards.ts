// What can go wrong once a capture is in a key.
import { type Diagnostic, diagnose } from '../../diagnostics'
import type { Node } from '../../outline/node'
import { lastNameOf, showPath } from '../../outline/paths'
import { isSetLater, isShadowed, readerBlockOf } from '../../outline/reach'
import type { Capture } from '../../term'
import { isCredential } from './likely-names'
import { isUnstable } from './unstable'

export function findHazards(captures: Capture[], anchor: Node): Diagnostic[] {
  return captures.flatMap((capture) => {
    const { root } = capture.path
    const shown = showPath(capture.path)
    if (isSetLater(root, anchor)) return diagnose('declared-later', root, root.text)
    if (isShadowed(root, anchor) && !readerBlockOf(root, anchor)) {
      return diagnose(
        'too-complex',
        root,
        `\`${root.text}\` is hidden by another variable of that name where the key is built`,
      )
    }
    if (capture.use !== 'value' && capture.use !== 'receiver') return []
    if (isUnstable(capture, anchor)) return diagnose('unstable-value', root, root.text)
    return capture.use === 'value' && isCredential(lastNameOf(capture.path))
      ? diagnose('secret-in-key', root, shown)
      : []
  })
}
