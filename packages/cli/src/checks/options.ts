// Options objects that the plugin does not see, or whose key a factory hides from it.
import {
  child,
  findStaleWrittenKeys,
  isNamedLikeCode,
  isCredential,
  lastNameOf,
  readSite,
  showPath,
} from '@query-autokey/core'
import {
  type CacheModel,
  type Declared,
  type Definitions,
  KeyReader,
  holderOf,
  readingByAnchor,
  showNode,
  siteOf,
  variablesOf,
} from '@query-autokey/project'
import { type Finding, placeOf, warningAt } from '../findings'

export function checkUnkeyed({ unkeyed }: CacheModel): Finding[] {
  return unkeyed.map(({ place, placeholder, object, taker }) =>
    warningAt('unkeyed-options', place, {
      reason: `These options reach ${taker.name} with ${placeholder ? `the placeholder ${showNode(placeholder, object.file)}` : 'no key'}, and the plugin does not see them. All such queries share one cache entry.`,
      fix: `${placeholder ? 'Replace the key with' : 'Add'} \`queryKey: under()\`, and import \`under\` from 'query-autokey'.`,
      related: [{ ...taker.place, note: `${taker.name} takes them here` }],
    }),
  )
}

/** The variables that are passed to a key factory, that it drops, and that the query function reads. */
function droppedBy(query: Declared, definitions: Definitions): string[] {
  const { file, key, forms, site } = query
  const reading = site && readingByAnchor(file).get(site.anchor)
  // What a factory computes may stand for any of its arguments.
  const isPlain = variablesOf(forms.flat()).every(
    ({ kind, name }) => kind !== 'many' && /^[\w$.?]+$/.test(name),
  )
  if (key.kind !== 'call' || !isPlain || forms.length !== 1 || reading?.outcome !== 'untouched') return []
  const isHeld = holderOf(forms.flat())
  const isLocal = variablesOf(forms.flat()).every(({ kind, origin }) => kind === 'constant' || !origin?.frame)
  const passed = key.children.slice(1).flatMap(({ binding }) => binding ?? [])
  const dropped = (isLocal ? (reading.facts?.variables ?? []) : []).filter(({ path, use }) => {
    const name = lastNameOf(path)
    const isData = use === 'value' && !isNamedLikeCode(name) && !isCredential(name)
    const value = new KeyReader(definitions).ofPath(path, file)
    const isPartlyHeld = variablesOf(forms.flat()).some(
      ({ origin }) => origin?.node.binding === path.root.binding,
    )
    return (
      isData && passed.some((binding) => binding === path.root.binding) && !isPartlyHeld && !isHeld(value)
    )
  })
  return [...new Set(dropped.map(({ path }) => `\`${showPath(path)}\``))]
}

/** `missing-dependency`, where the plugin cannot report it. */
export function checkUnseenKeys({ project: { definitions }, declared }: CacheModel): Finding[] {
  return declared.flatMap((query): Finding[] => {
    const { file, key, site, forms, maker } = query
    const { options } = file.plan.file
    const setting = options.diagnostics['missing-dependency']
    const level = setting === 'error' ? 'error' : 'warning'
    if (forms.length === 0 || setting === 'off' || maker !== 'own') return []
    const related = [{ ...query.place, note: 'the query function is here' }]
    if (!site) {
      if (file.plan.file.framework?.opensValues) return []
      const source = { ...file.plan.file, options: { ...options, writtenKeys: 'keep' as const } }
      const problems = readSite(siteOf(query), [], source).problems.filter(
        ({ code }) => code === 'missing-dependency',
      )
      return problems.map(({ code, reason, fix }) => ({
        ...placeOf(key, file),
        code,
        level,
        reason,
        fix,
        related,
      }))
    }
    const names = droppedBy(query, definitions).join(', ')
    if (!names) return []
    const factory = showNode(child(key, 0), file)
    const reason = `\`${factory}\` leaves ${names} out of the key, so different data can share one cache entry.`
    const fix = `Put ${names} in the key that \`${factory}\` returns.`
    return [{ ...placeOf(key, file), code: 'missing-dependency', level, reason, fix, related }]
  })
}

export function checkStaleKeys({ project }: CacheModel): Finding[] {
  return project.planned.flatMap((file) =>
    findStaleWrittenKeys(file.plan.readings, file.plan.file).map(({ node, ...diagnostic }) => ({
      ...placeOf(node, file),
      ...diagnostic,
      related: [],
    })),
  )
}
