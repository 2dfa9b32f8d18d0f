// The test runs all but what is marked.
import { queryOptions } from '@tanstack/vue-query'
import { under } from 'query-autokey'
import { get } from './api'

export const partly = (user) =>
  queryOptions({
    queryKey: under(
      user.field ? 'known' : 'new', // 'new' is not run
    ),
    queryFn: async () => {
      if (user.page > 100) {
        throw new Error('Too far') // not run
      }
      return get(user.id + 1)
    },
    select: (data) => {
      return data.length // not run
    },
  })
