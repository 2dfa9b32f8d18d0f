import { useQuery } from '@tanstack/react-query'
import { unwrap, useApi } from './api'

export function Title({ id }: { id: number }) {
  const api = useApi()
  const { data } = useQuery({ queryFn: () => unwrap(api.GET('/{id}', { params: { path: { id } } })) })
  return <output>{data?.name}</output>
}
