import * as library from '@tanstack/react-query'
import * as react from 'react'
import * as jsx from 'react/jsx-runtime'
import { execute } from '../../support/execute'
import { noWarnings } from './build'

const PRELUDE = `
  import { queryOptions, useQuery, useQueryClient } from '@tanstack/react-query'
  import { useEffect, useMemo, useState } from 'react'
  import { Show, request } from './prelude'`

const HELPERS = `
  export const request = (path, init) => fetch(process.env.API_URL + path, init).then((reply) => reply.json())
  export const Show = ({ data }) => <output>{[data ?? []].flat().map((row) => row.name).join(' ')}</output>`

/**
 * Compiles and runs one module of an app, so that a test can stand beside the code that it is about. `modules`
 * holds what else it imports, as source or as loaded. Any warning that `diagnostics` does not allow is an error.
 */
export function inline(plugin, source, { modules = {}, diagnostics = {}, envName = 'test' } = {}) {
  const files = {
    '@tanstack/react-query': library,
    react,
    'react/jsx-runtime': jsx,
    './prelude': execute(plugin, { 'main.tsx': HELPERS, 'react/jsx-runtime': jsx }),
    ...modules,
    'main.tsx': `${PRELUDE}\n${source}`,
  }
  return execute(plugin, files, { envName, options: { diagnostics: { ...noWarnings, ...diagnostics } } })
}
