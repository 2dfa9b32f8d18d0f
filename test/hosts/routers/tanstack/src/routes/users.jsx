import { queryOptions, useSuspenseQuery } from '@tanstack/react-query'
import { createFileRoute } from '@tanstack/react-router'
import { get } from '../api'

// The loader and the component both use these two, so the splitter moves them to a module that exports them.
const fetchPage = (page) => get(`/users/${page}`)
const secondPage = queryOptions({ queryFn: () => fetchPage(2) })

export const Route = createFileRoute('/users')({
  loader: ({ context: { client } }) =>
    Promise.all([client.query({ queryFn: () => fetchPage(1) }), client.query(secondPage)]),
  component: () => {
    const first = useSuspenseQuery({ queryFn: () => fetchPage(1) })
    const second = useSuspenseQuery(secondPage)
    const third = useSuspenseQuery({ queryFn: async () => (await get('/users/3')).toUpperCase() })
    return <output>{[first.data, second.data, third.data].join(' ')}</output>
  },
})
