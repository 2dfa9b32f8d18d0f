import { type QueryKey, useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { keyOf } from 'query-autokey'
import { findTodos, getPage, getTodos, getUser, rename } from './api'
import { Names } from './names'

export function Todos({ status, owner }: { status: string; owner: number }) {
  return <Names of={useQuery({ queryFn: () => getTodos(status, owner) }).data} />
}

export function FoundTodos({ status, owner }: { status: string; owner: number }) {
  return <Names of={useQuery({ queryFn: () => findTodos({ status, owner }) }).data} />
}

export function Shouted({ id }: { id: number }) {
  const { data } = useQuery({ queryFn: () => getUser(id).then((user) => user.name.toUpperCase()) })
  return <output>{data}</output>
}

/** Renames the first row of `table`, then invalidates. */
function Rename({ table, stale }: { table: string; stale: QueryKey }) {
  const client = useQueryClient()
  const { mutate } = useMutation({
    mutationFn: () => rename(table, 1, 'New'),
    onSuccess: () => client.invalidateQueries({ queryKey: stale }),
  })
  return <button onClick={() => mutate()}>Rename</button>
}

export const RenameByFunction = () => <Rename table="users" stale={keyOf(getUser)} />

export const RenameByCall = ({ id }: { id: number }) => (
  <Rename table="users" stale={keyOf(() => getUser(id))} />
)

export const RenameInPages = () => <Rename table="todos" stale={keyOf(getPage)} />

export const RenameByLeadingArgument = ({ status }: { status: string }) => (
  <Rename table="todos" stale={[...keyOf(getTodos), status]} />
)

export const RenameByLeadingCall = ({ status }: { status: string }) => (
  <Rename table="todos" stale={keyOf(() => getTodos(status))} />
)

export const RenameByField = ({ owner }: { owner: number }) => (
  <Rename table="todos" stale={keyOf(() => findTodos({ owner }))} />
)

/** It does not refetch when it fails, so only the rollback can bring the old name back. */
export function OptimisticRename({ id }: { id: number }) {
  const client = useQueryClient()
  const queryKey = keyOf(() => getUser(id))
  const { mutate } = useMutation({
    mutationFn: (name: string) => rename('users', id, name),
    onMutate: async (name) => {
      await client.cancelQueries({ queryKey })
      const previous = client.getQueryData(queryKey)
      client.setQueryData(queryKey, (user) => user && { ...user, name: `${name}?` })
      return { previous }
    },
    onError: (_error, _name, saved) => client.setQueryData(queryKey, saved?.previous),
    onSuccess: () => client.invalidateQueries({ queryKey }),
  })
  return <button onClick={() => mutate('New')}>Rename</button>
}

export function Cancel({ id }: { id: number }) {
  const client = useQueryClient()
  return <button onClick={() => client.cancelQueries({ queryKey: keyOf(() => getUser(id)) })}>Cancel</button>
}
