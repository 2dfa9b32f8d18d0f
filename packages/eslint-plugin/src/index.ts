import type { Code } from '@query-autokey/core'
import catalogue from '@query-autokey/rules/diagnostics.json'
import type { Linter, Rule } from 'eslint'
import { name, version } from '../../../package.json'
import { configuredOptions, recommendedRules } from './recommended'
import { ruleFor } from './rule'

interface Plugin {
  meta: { name: string; namespace: string; version: string }
  rules: Record<string, Rule.RuleModule>
  configs: { readonly recommended: Linter.Config }
}

const codes = Object.keys(catalogue) as Code[]

const plugin: Plugin = {
  meta: { name: `${name}/eslint`, namespace: name, version },
  rules: Object.fromEntries(codes.map((code) => [code, ruleFor(code)])),
  configs: {
    get recommended() {
      return {
        name: `${name}/recommended`,
        plugins: { [name]: plugin },
        rules: recommendedRules(name, codes),
        // No rule reads this. `eslint --cache` follows the config, and would miss a change in `package.json`.
        settings: { [`${name}/cache-key`]: JSON.stringify(configuredOptions()) },
      }
    },
  },
}

export default plugin
