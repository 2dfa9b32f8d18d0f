import { expectTypeOf } from 'expect-type'
import { identify, keyOf, requireKeys, unkeyed } from 'query-autokey'
import { type User, getUser, guest, id } from '../api.js'

expectTypeOf(keyOf(getUser)).not.toBeAny()
expectTypeOf(keyOf(getUser)).toExtend<readonly unknown[]>()
export const key = keyOf(() => getUser(id))
expectTypeOf(key).not.toBeAny()
expectTypeOf(key).toExtend<readonly unknown[]>()
expectTypeOf(identify(guest, 'guest')).toEqualTypeOf<User>()
expectTypeOf(unkeyed(id)).toEqualTypeOf<number>()
expectTypeOf(requireKeys.queryKeyHashFn(key)).toEqualTypeOf<string>()
