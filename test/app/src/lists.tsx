import { useInfiniteQuery, useQueries, useQuery, useQueryClient } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { getPage, getTeams, getUser } from './api'
import { Names } from './names'

export function Pager({ table }: { table: string }) {
  const client = useQueryClient()
  const [page, setPage] = useState(1)
  const { data } = useQuery({ queryFn: () => getPage(table, page) })
  useEffect(() => {
    void client.prefetchQuery({ queryFn: () => getPage(table, page + 1) })
  }, [client, table, page])
  return (
    <>
      <Names of={data} />
      <button onClick={() => setPage(page + 1)}>Next</button>
    </>
  )
}

export function FirstPage({ table }: { table: string }) {
  return <Names of={useQuery({ queryFn: () => getPage(table, 1) }).data} />
}

export function Feed({ table, start = 1 }: { table: string; start?: number }) {
  const { data, fetchNextPage } = useInfiniteQuery({
    queryFn: ({ pageParam }) => getPage(table, pageParam),
    initialPageParam: start,
    getNextPageParam: (_rows, _pages, page) => page + 1,
  })
  return (
    <>
      <Names of={data?.pages.flat()} />
      <button onClick={() => fetchNextPage()}>More from {start}</button>
    </>
  )
}

export function Members({ ids }: { ids: number[] }) {
  const users = useQueries({
    queries: ids.map((id) => ({ queryFn: () => getUser(id) })),
    combine: (results) => results.map((result) => result.data),
  })
  return <Names of={users} />
}

export function Overview({ id }: { id: number }) {
  const [user, teams] = useQueries({ queries: [{ queryFn: () => getUser(id) }, { queryFn: getTeams }] })
  return (
    <>
      <Names of={user.data} />
      <Names of={teams.data} />
    </>
  )
}
