import { QueryClient } from '@tanstack/query-core'
import { expectTypeOf } from 'expect-type'
import { keyOf, requireKeys } from 'query-autokey'
import { type User, getUser, id } from '../api.js'

const client = new QueryClient({ defaultOptions: { queries: requireKeys } })
expectTypeOf(client.getQueryData(keyOf(() => getUser(id)))).toEqualTypeOf<User | undefined>()
