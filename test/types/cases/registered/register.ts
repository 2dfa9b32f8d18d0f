import { QueryClient, useQuery } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { keyOf } from 'query-autokey'
import { type User, getUser, id } from '../api.js'

declare module '@tanstack/react-query' {
  interface Register {
    defaultError: RangeError & { status: number }
    queryKey: readonly ['user' | 'page', ...unknown[]]
  }
}

const client = new QueryClient()
expectTypeOf(useQuery({ queryFn: () => getUser(id) }).error?.status).toEqualTypeOf<number | undefined>()
expectTypeOf(client.getQueryData(keyOf(() => getUser(id)))).toEqualTypeOf<User | undefined>()
client.invalidateQueries({ queryKey: keyOf(getUser) })

// @ts-expect-error -- a written key is still checked
useQuery({ queryKey: ['other'], queryFn: () => getUser(id) })
