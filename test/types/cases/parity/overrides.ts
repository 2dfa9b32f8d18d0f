import { useQuery } from '@tanstack/react-query'
import type { QueryKey, UseQueryOptions } from '@tanstack/react-query'
import { expectTypeOf } from 'expect-type'
import { type User, getUser, id } from '../api.js'

declare const queryKey: QueryKey

// These may or may not bring a key.
declare const overrides: Partial<UseQueryOptions<User>> | undefined

const inferred = useQuery({ queryKey, queryFn: ({ signal }) => getUser(id, { signal }), ...overrides })
expectTypeOf(inferred.data).toEqualTypeOf<User | undefined>()
const explicit = useQuery<User>({ ...overrides, queryKey, queryFn: () => getUser(id) })
expectTypeOf(explicit.data).toEqualTypeOf<User | undefined>()

// Spreading `any` makes the whole options `any`.
export const untyped = useQuery<User>({ queryKey, queryFn: () => getUser(id), ...JSON.parse('{}') }).data
