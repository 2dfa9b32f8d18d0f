import type { Finding } from '../findings'
import type { Definitions } from '../project/definitions'
import { type Entry, type KeyOfUse, entriesOf, keyOfsIn } from '../project/queries'
import type { Planned } from '../project/scan'

/** One file, as the checks see it. */
export interface Subject {
  file: Planned
  entries: Entry[]
  keyOfs: KeyOfUse[]
  definitions: Definitions
}

/** A check that gathers facts from each file, and then compares them. */
export interface Check {
  read(subject: Subject): void
  report(): Finding[]
}

export function subjectOf(file: Planned, definitions: Definitions): Subject {
  const keyOfs = keyOfsIn(file)
  return { file, entries: entriesOf(file), keyOfs, definitions }
}

export function checkOf<Fact>(
  collect: (subject: Subject) => Fact[],
  report: (facts: Fact[]) => Finding[],
): Check {
  const facts: Fact[][] = []
  return { read: (subject) => void facts.push(collect(subject)), report: () => report(facts.flat()) }
}
