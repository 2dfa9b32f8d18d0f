// How names and texts are spelled in code, for every emitter.

export const isIdentifierName = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name)
export const isIndex = (name: string): boolean => /^(0|[1-9]\d{0,8})$/.test(name)
export const escapeLineSeparators = (text: string): string =>
  text.replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`)
export const escapeTemplate = (text: string): string =>
  escapeLineSeparators(JSON.stringify(text))
    .slice(1, -1)
    .replace(/`|\$\{/g, '\\$&')
