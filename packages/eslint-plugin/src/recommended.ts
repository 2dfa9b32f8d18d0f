import { readPackageOptions } from '@query-autokey/config'
import { type Code, InvalidOptionError, type Options } from '@query-autokey/core'
import catalogue from '@query-autokey/rules/diagnostics.json'
import type { Linter } from 'eslint'

/** The options of the working directory, or what is wrong with them. */
export function configuredOptions(): Options | string {
  try {
    return readPackageOptions(process.cwd())
  } catch (error) {
    // The rule `invalid-option` reports it, which a config that failed to load could not.
    if (error instanceof InvalidOptionError) return error.message
    throw error
  }
}

/** ESLint fixes a rule's severity before it reads a file, so a warning that the options raise is raised here. */
export function recommendedRules(namespace: string, codes: Code[]): Linter.RulesRecord {
  const options = configuredOptions()
  const levels = typeof options === 'string' ? undefined : options.diagnostics
  const severityOf = (code: Code): Linter.StringSeverity =>
    catalogue[code].level === 'error' || levels?.[code] === 'error' ? 'error' : 'warn'
  return {
    ...Object.fromEntries(codes.map((code) => [`${namespace}/${code}`, severityOf(code)])),
    // It takes `under(...)` and `[]` for finished keys, and asks for what `unkeyed` leaves out.
    '@tanstack/query/exhaustive-deps': 'off',
  }
}
