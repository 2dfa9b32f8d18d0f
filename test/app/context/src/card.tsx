import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { keyOf } from 'query-autokey'
import { unwrap, useApi } from './api'

export function Card({ row }: { row: number }) {
  const { GET, PATCH } = useApi()
  const client = useQueryClient()
  const { data } = useQuery({ queryFn: () => unwrap(GET('/{id}', { params: { path: { id: row } } })) })
  const { mutate } = useMutation({
    mutationFn: (name: string) => PATCH('/{id}', { params: { path: { id: row } }, body: { name } }),
    onMutate(name) {
      const key = keyOf(() => unwrap(GET('/{id}', { params: { path: { id: row } } })))
      client.setQueryData(key, (old) => old && { id: old.id, name })
      // @ts-expect-error -- the key knows that its data is a row
      void client.getQueryData(key)?.title
    },
  })
  return (
    <button onClick={() => mutate('New')}>
      Rename <output>{data?.name}</output>
    </button>
  )
}
