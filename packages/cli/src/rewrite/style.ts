import type { Module } from '@query-autokey/project'

export function quoteOf({ program, code }: Module): '"' | "'" {
  const source = program.body.find((statement) => statement.type === 'ImportDeclaration')?.source
  return (source ? code[source.start ?? 0] : /["']/.exec(code)?.[0]) === '"' ? '"' : "'"
}
