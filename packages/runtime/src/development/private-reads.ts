const FIELD = /\.#[\w$]+(?![\w$(])/g

/** The last choice uses up a word that is no helper's call, so that no word is searched twice. */
const FIELD_OR_HELPER = /\.#[\w$]+(?![\w$(])|private(?=\w*get)\w*\)?\([^)]*\)|private\w*/gi

/** `this.#cents`, and what TypeScript, Babel, SWC and esbuild make of it for older targets. */
export function privateReadsIn(source: string): string[] {
  // Past this, each `(` would search to the end in vain.
  const end = source.lastIndexOf(')') + 1
  const reads = (source.slice(0, end).match(FIELD_OR_HELPER) ?? []).filter((read) => /\W/.test(read))
  return [...reads, ...(source.slice(end).match(FIELD) ?? [])]
}
