// An id hashes a function's text and its path from the root. Two packages that are built apart can have both alike.
import { dirname, join, relative } from 'node:path'
import { readPackageOptions } from '@query-autokey/config'
import {
  type Planned,
  type Project,
  groupBy,
  distinctBy,
  packageAround,
  planText,
  plannedQueriesOf,
  readManifest,
  showFile,
  showKey,
} from '@query-autokey/project'
import { type Finding, warningAt } from '../findings'

const ID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/

export function checkPackages({ planned, job }: Project): Finding[] {
  const built = planned.flatMap((file) => {
    const { options } = file.plan.file
    const home = packageAround(dirname(file.path))
    if (!home || file.plan.readings.length === 0) return []
    // Without a `root`, a package that has a build of its own is compiled from its own folder.
    const isApart =
      options.root === process.cwd() &&
      home !== options.root &&
      'build' in Object(readManifest(join(home, 'package.json')).scripts)
    const root = isApart && !job.request.config && !hasRoot() ? home : options.root
    return { file, home, root }
  })
  const twins = [...groupBy(built, ({ file, root }) => relative(root, file.path)).values()].filter(
    ({ length }) => length > 1,
  )
  const asBuilt = (file: Planned, root: string): Planned =>
    root === file.plan.file.options.root ? file : planText(file, { ...file.plan.file.options, root })
  const queries = twins.flat().flatMap(({ file, home, root }) =>
    plannedQueriesOf(asBuilt(file, root)).map((query) => ({
      home,
      place: query.place,
      key: query.parts ? showKey(query) : '',
    })),
  )
  return [
    ...groupBy(
      queries.filter(({ key }) => ID.test(key)),
      ({ key }) => key,
    ).values(),
  ].flatMap((group) => {
    const [one, other] = distinctBy(group, ({ home }) => home)
    if (!one || !other) return []
    return warningAt('shared-across-packages', other.place, {
      reason: `Built apart, ${showFile(one.home)} and ${showFile(other.home)} both give a query the key ${other.key}. In one cache they show each other's data.`,
      fix: `Add "query-autokey": { "namespace": ${JSON.stringify(readManifest(join(other.home, 'package.json')).name ?? showFile(other.home))} } to ${showFile(join(other.home, 'package.json'))}.`,
      related: [{ ...one.place, note: 'has that key too' }],
    })
  })
}

const hasRoot = (): boolean => readPackageOptions(process.cwd()).root !== undefined
