import type { Code, Diagnostic } from '@query-autokey/core'
import catalogue from '@query-autokey/rules/diagnostics.json'
import type { AST, Rule, SourceCode } from 'eslint'
import { analysisOf } from './analysis'
import { hasSuggestions, suggestionsFor } from './suggest/suggestions'
import { parsed } from './suggest/syntax'

/** The package ships this page, so the link is right for the installed version, and works offline. */
const DOCS = new URL('../../../docs/diagnostics.md', import.meta.url).href

/** Of a node with several lines, the first is underlined. */
function locationOf({ node }: Diagnostic, { lines }: SourceCode): AST.SourceLocation {
  const top = { line: 1, column: 0 }
  const { start, end } = parsed(node)?.loc ?? { start: top, end: { line: 2, column: 0 } }
  const lineEnd = { line: start.line, column: lines[start.line - 1]?.length ?? start.column }
  return { start, end: end.line === start.line ? end : lineEnd }
}

function descriptionOf(code: Code): string {
  const reason = catalogue[code].reason.replace(/\{\d\}/g, '…')
  return reason === '…' ? `Reports the diagnostic ${code}.` : reason
}

export function ruleFor(code: Code): Rule.RuleModule {
  return {
    meta: {
      type: 'problem',
      docs: { description: descriptionOf(code), recommended: true, url: `${DOCS}#${code}` },
      hasSuggestions: hasSuggestions(code),
      schema: [],
      messages: { problem: '{{reason}} Fix: {{fix}}' },
    },
    create: (context) => ({
      Program() {
        const { diagnostics, plan } = analysisOf(context)
        for (const diagnostic of diagnostics.filter((found) => found.code === code)) {
          context.report({
            loc: locationOf(diagnostic, context.sourceCode),
            messageId: 'problem',
            data: { reason: diagnostic.reason, fix: diagnostic.fix },
            // The suggestions are for React's keys, which the plugin's own diagnostics are about.
            suggest: plan?.diagnostics.includes(diagnostic)
              ? suggestionsFor(diagnostic, plan, context.sourceCode)
              : undefined,
          })
        }
      },
    }),
  }
}
