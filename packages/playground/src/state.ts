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
  fields.set('source', source)
  return `#${fields}`
}

export function fromFragment(fragment: string): State | undefined {
  const fields = new URLSearchParams(fragment.slice(1))
  const source = fields.get('source')
  if (source === null) return undefined
  return {
    source,
    file: fields.get('file') ?? DEFAULT_FILE,
    options: fields.get('options') ?? '',
    isDevelopment: fields.has('development'),
  }
}
