import { QueryClient, useIsFetching, useQuery } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { keyOf } from 'query-autokey'
import { type User, getCount, getUser, guest, id } from '../api.js'

const client = new QueryClient()
export const userKey = (id: number) => keyOf(() => getUser(id))

expectTypeOf(client.getQueryData(userKey(id))).toEqualTypeOf<User | undefined>()
expectTypeOf(client.getQueryData(keyOf(getCount))).toEqualTypeOf<number | undefined>()
expectTypeOf(client.getQueryData(keyOf(({ signal }) => getUser(id, { signal })))).toEqualTypeOf<
  User | undefined
>()
expectTypeOf(client.getQueryState(userKey(id))?.error).toEqualTypeOf<Error | null | undefined>()
client.setQueryData(userKey(id), guest)
client.setQueryData(userKey(id), (user) => {
  expectTypeOf(user).toEqualTypeOf<User | undefined>()
  return user && { ...user, name: 'renamed' }
})
useQuery({ queryKey: userKey(id), queryFn: () => getUser(id) })

// Filters
client.invalidateQueries({ queryKey: keyOf(getUser) })
client.invalidateQueries({ queryKey: keyOf(() => getUser(id)), exact: true })
client.cancelQueries({ queryKey: [...keyOf(getUser), id] })
client.setQueriesData<User>({ queryKey: keyOf(getUser) }, (user) => user)
client.setQueryDefaults(keyOf(getUser), { staleTime: 1 })
useIsFetching({ queryKey: keyOf(getUser) })

// The name of a function that needs arguments is no query's whole key.
expectTypeOf(client.getQueryData(keyOf(getUser))).toBeUnknown()

// @ts-expect-error -- the data is a User
client.setQueryData(userKey(id), { id })
// @ts-expect-error -- keyOf takes a function
keyOf(getUser(id))
