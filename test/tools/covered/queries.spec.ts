import { QueryClient } from '@tanstack/react-query'
import { unref } from 'vue'
import * as partly from './src/partly'
import * as react from './src/react'
import * as vue from './src/vue'

const base = { team: { id: 2 }, field: 'id', tags: ['a'] }

test.each(Object.entries({ ...react, ...vue, ...partly }))('%s has a key', async (_, optionsFor) => {
  for (const user of [{ ...base, id: 1, page: 3 }, base]) {
    const { queryKey, queryFn } = optionsFor(user)
    expect(unref(queryKey).length).toBeGreaterThan(0)
    if (typeof unref(queryFn) === 'function')
      await new QueryClient().fetchQuery({ queryKey: unref(queryKey), queryFn: unref(queryFn) })
  }
})
