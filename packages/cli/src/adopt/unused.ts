// Finds the key factories, and the members of them, that nothing uses once the keys are gone.
import { type Node, child, contains, isFunction, keyName, parentOf, pathOf } from '@query-autokey/core'
import {
  Importers,
  type Module,
  type Project,
  type Ref,
  descendantsOf,
  distinctBy,
  groupBy,
  placeOf,
  refTo,
} from '@query-autokey/project'
import { type Finding, warningAt } from '../findings'
import type { FileEdit } from '../rewrite/file-edit'

/** A module-level name that a removed key used. */
interface Suspect {
  file: Module
  identifier: Node
  value: Node
}

const wordsIn = (code: string): string[] => code.split(/[^\w$]+/)
const memberOf = ({ node }: Ref): string | undefined =>
  parentOf(node).kind === 'member' ? keyName(parentOf(node)) : undefined

function suspectsIn(node: Node, file: Module, { definitions }: Project): Suspect[] {
  return descendantsOf(node).flatMap((root) => {
    const imported = root.binding?.imported
    if (!root.binding || (imported && definitions.isDependency(file, imported.source))) return []
    const steps = imported?.name === '*' ? (pathOf(parentOf(root))?.steps ?? []) : []
    const { found } = definitions.of(file, { root, steps })
    const binding = found?.node.binding
    if (!found?.value || !binding || binding.isLocal) return []
    const { value } = found
    const makesKeys =
      ['object', 'array', 'string', 'enum'].includes(value.kind) || (isFunction(value) && !value.text)
    return makesKeys ? { file: found.file, identifier: binding.identifier, value } : []
  })
}

const reportAt = (node: Node, name: string, file: Module): Finding =>
  warningAt('left-unused', placeOf(node, file), {
    reason: `Nothing uses \`${name}\` once the keys have moved.`,
    fix: 'Delete it, unless a type or another package needs it.',
  })

/** `texts` holds the new text of each file that changes. */
export function findUnusedFactories(
  edits: FileEdit[],
  texts: Map<string, string>,
  project: Project,
): Finding[] {
  const importers = new Importers(project.definitions)
  const suspects = new Map<Node, Suspect>()
  const dead = new Set<Node>(edits.flatMap(({ removed }) => removed))
  const isDead = (node: Node | undefined): boolean =>
    node !== undefined && (dead.has(node) || isDead(node.parent))
  const suspect = (node: Node, file: Module): void => {
    for (const found of suspectsIn(node, file, project))
      if (!suspects.has(found.identifier)) suspects.set(found.identifier, found)
  }
  // A prefix may have brought a name back.
  const added = new Map(edits.map((edit) => [edit.file, new Set(edit.added.flatMap(wordsIn))]))
  const isWrittenAgain = ({ file }: Ref, name: string | undefined): boolean =>
    added.get(file)?.has(name ?? '') ?? false
  for (const { file, removed } of edits) {
    for (const node of removed) {
      const { binding } = node
      const isGone =
        binding?.isLocal && binding.references.every(isDead) && !added.get(file)?.has(binding.name)
      const value = isGone ? child(binding.declaration, 1) : node
      if (value.kind !== 'none') dead.add(value)
      suspect(value, file)
    }
  }

  const left = new Map([...texts].map(([path, code]) => [path, new Set(wordsIn(code))]))
  const findings: Finding[] = []
  for (const { file, identifier, value } of suspects.values()) {
    const { binding, text } = identifier
    const imports = binding?.exportedAs ? importers.of(binding.exportedAs, file) : []
    if (!imports || left.get(file.path)?.has(text) === false) continue
    const uses = [...(binding?.references ?? []).map((node) => refTo(node, file)), ...imports]
    const isLive = (use: Ref): boolean =>
      !(use.file === file && contains(value, use.node)) &&
      (!isDead(use.node) ||
        isWrittenAgain(use, use.node.kind === 'member' ? keyName(use.node) : use.node.text))
    if (!uses.some(isLive)) {
      findings.push(reportAt(identifier, text, file))
      dead.add(value)
      suspect(value, file)
    } else if (value.kind === 'object' && uses.every((use) => memberOf(use) !== undefined)) {
      const byMember = groupBy(uses, memberOf)
      const files = distinctBy(uses, (use) => use.file)
      for (const property of value.children) {
        const name = keyName(property)
        const own = byMember.get(name) ?? []
        const isUnused =
          own.length > 0 &&
          own.every(({ node }) => isDead(node)) &&
          !files.some((use) => isWrittenAgain(use, name))
        if (isUnused) findings.push(reportAt(property, `${text}.${name}`, file))
      }
    }
  }
  return findings
}
