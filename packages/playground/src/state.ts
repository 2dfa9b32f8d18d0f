/** All that the user can set. It lives in the URL's fragment, which a browser sends to no server. */
export interface State {
  source: string
  file: string
  /** As typed, so it may not be JSON. */
  options: string
  isDevelopment: boolean
}

export const DEFAULT_FILE = 'src/queries.tsx'

export function toFragment({ source, file, options, isDevelopment }: State): string {
  const fields = new URLSearchParams()
  if (file !== DEFAULT_FILE) fields.set('file', file)
  if (options) fields.set('options', options)
  if (isDevelopment) fields.set('development', '1')
  // Chat and mail programs cut long links, and what is left would read as a shorter source.
  fields.set('length', String(source.length))
  fields.set('source', source)
  return `#${fields}`
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text)
    return true
  } catch {
    return false
  }
}

export function fromFragment(fragment: string): { state?: State; isDamaged: boolean } {
  const fields = new URLSearchParams(fragment.slice(1))
  const source = fields.get('source')
  if (source === null) return { isDamaged: fragment.length > 1 }
  const state = {
    source,
    file: fields.get('file') ?? DEFAULT_FILE,
    options: fields.get('options') ?? '',
    isDevelopment: fields.has('development'),
  }
  return { state, isDamaged: !isDecodable(fragment) || source.length < Number(fields.get('length')) }
}
