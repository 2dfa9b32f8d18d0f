import catalogue from '@query-autokey/rules/diagnostics.json'
import type { Node } from './outline/node'

export type Code = keyof typeof catalogue
type Level = 'error' | 'warning'

export interface Diagnostic {
  code: Code
  level: Level
  reason: string
  fix: string
  /** Where it points. A diagnostic about the options has no node. */
  node?: Node
}

export const warningCodes = (Object.keys(catalogue) as Code[]).filter(
  (code) => catalogue[code].level === 'warning',
)

export function diagnose(code: Code, node: Node | undefined, ...values: string[]): Diagnostic {
  const { level, reason, fix } = catalogue[code]
  const complete = (text: string): string =>
    text.replace(/\{(\d)\}/g, (_, index: string) => values[+index] ?? '')
  return { code, level: level as Level, reason: complete(reason), fix: complete(fix), node }
}

export function describe({ code, reason, fix }: Diagnostic): string {
  return `[query-autokey/${code}] ${reason} Fix: ${fix}`
}
