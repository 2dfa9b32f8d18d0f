import { useInfiniteQuery, useQuery } from '@tanstack/react-query'
import { type Row, getPage, getTeam, getUser } from './api'
import { Names } from './names'

export function Profile({ id }: { id: number }) {
  return <Names of={useQuery({ queryFn: ({ signal }) => getUser(id, { signal }) }).data} />
}

export function Team({ user }: { user: Row }) {
  return <Names of={useQuery({ queryFn: () => getTeam(user.teamId), enabled: !!user }).data} />
}

export function Page({ table, page }: { table: string; page: number }) {
  return <Names of={useQuery({ queryKey: [{ page }], queryFn: () => getPage(table, page) }).data} />
}

export function Named({ id }: { id: number }) {
  return <Names of={useQuery({ queryKey: ['team', id], queryFn: () => getTeam(id) }).data} />
}

export function Feed({ table }: { table: string }) {
  const { data, fetchNextPage } = useInfiniteQuery({
    queryFn: ({ pageParam = 1 }) => getPage(table, pageParam),
    getNextPageParam: (_rows, pages) => pages.length + 1,
  })
  return (
    <>
      <Names of={data?.pages.flat()} />
      <button onClick={() => fetchNextPage()}>More</button>
    </>
  )
}
