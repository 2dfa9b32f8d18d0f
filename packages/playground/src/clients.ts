// What stands in a key for a client that is listed in the `clients` option.
import { type Term, capturesIn, fieldTerm, term } from '@query-autokey/core'

const markerOf = (values: Term[]): Term =>
  term('object', '', [
    fieldTerm('$$', term('string', 'client')),
    fieldTerm('value', term('array', '', values)),
  ])

/** After `const api = useApi(tenant)`, `api` gives a marker that holds `tenant`, and as an argument its name too. */
export function withClients(value: Term, hasRuntime: boolean): Term {
  const parts = value.parts.map((part) => withClients(part, hasRuntime))
  if (!value.capture?.client) return { ...value, parts }
  const { name } = value.capture.client
  if (name === undefined) return markerOf(parts)
  if (parts.length === 0) return term('string', name)
  const both = [term('string', name), markerOf(parts)]
  return hasRuntime ? markerOf(both) : term('array', '', both)
}

export const notesOnClients = (values: Term[]): string[] =>
  capturesIn(values).some(({ client }) => client)
    ? ['If the client was given to `identify()`, a marker in the key holds that too.']
    : []
