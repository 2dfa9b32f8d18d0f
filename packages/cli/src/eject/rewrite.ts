import { type Binding, RUNTIME_PACKAGE, hoistedCallAround } from '@query-autokey/core'
import { type Planned, parseText } from '@query-autokey/project'
import { Printer, splicePlan } from '@query-autokey/text'
import { type Finding, placeOf, warningAt } from '../findings'
import { ImportEditor } from '../rewrite/imports'
import { quoteOf } from '../rewrite/style'
import { Adapter, isTypeScript } from './adapt'
import { withoutMarks } from './marks'
import { trailingWarnings } from './trailing'
import { findUnused } from './unused'

/** The file's text with its keys written out. */
export function rewrite(file: Planned, keepsMarks: boolean): { code: string; warnings: Finding[] } {
  const { path, program, plan } = file
  const { edits } = plan
  if (edits.list.length === 0) return { code: file.code, warnings: [] }

  const printer = new Printer(quoteOf(file))
  const adapter = new Adapter(file, printer)
  const list = (keepsMarks ? edits.list : withoutMarks(plan))
    .filter(({ action }) => action !== 'remove')
    .map((edit) => adapter.adapt(edit))
  // Imports are left to a second pass, which can see what is still used. Only a `require` is spliced in now,
  // and an import that must come before a mock's factory runs.
  const isSpliced =
    plan.isCommonJs || program.sourceType === 'script' || list.some(({ node }) => hoistedCallAround(node))
  const helpers = isSpliced ? edits.helpers : new Map<string, string>()
  const adapted = { ...plan, edits: Object.assign(Object.create(edits) as typeof edits, { list, helpers }) }
  const keyed = splicePlan(file.code, program, adapted, printer).toString()

  const ejected = parseText({ path, code: keyed })
  const unused = findUnused(file, ejected)
  const wanted = isSpliced
    ? []
    : [...edits.helpers].map(([name, local]) => ({ source: RUNTIME_PACKAGE, name, local }))
  // An unused import can fail a type check. In JavaScript it stays, because its module may have side effects.
  const isDropped = ({ kind, imported }: Binding): boolean =>
    kind === 'import' && (isTypeScript(file) || imported?.source === RUNTIME_PACKAGE)
  const dropped = [
    ...unused.filter(isDropped).map(({ name }) => name),
    ...edits.list.flatMap(({ action, node }) => (action === 'remove' ? (node.children[0]?.text ?? []) : [])),
  ]
  const code = new ImportEditor(keyed, ejected, printer).edit(
    [...adapter.imports, ...wanted],
    new Set(dropped),
  )
  const warnings = unused
    .filter((binding) => !isDropped(binding))
    .map(({ name, identifier }) =>
      warningAt('left-unused', placeOf(identifier, file), {
        reason: `Nothing uses \`${name}\` once each keyOf is replaced by its key.`,
        fix: 'Delete it after ejecting.',
      }),
    )
  return { code, warnings: [...warnings, ...trailingWarnings(file)] }
}
