import { useQuery } from '@tanstack/react-query'
import { Names } from '../names'
import { connect, supabase } from './database'

export function Chains({ id }: { id: number }) {
  const user = useQuery({
    queryFn: async () => {
      const { data, error } = await supabase.from('users').select('*').eq('id', id)
      if (error) throw error
      return data
    },
  })
  const team = useQuery({ queryFn: async () => await supabase.from('teams').select('*').eq('id', id) })
  return (
    <>
      <Names of={user.data} />
      <Names of={team.data?.data} />
    </>
  )
}

/** The client is new in each render, and the chain grows step by step. */
export function Filtered({ table, owner, status }: { table: string; owner?: number; status?: string }) {
  const database = connect()
  const { data } = useQuery({
    queryFn: async () => {
      let rows = database.from(table).select('*')
      if (owner) rows = rows.eq('owner', owner)
      if (status) rows = rows.eq('status', status)
      return (await rows.throwOnError()).data
    },
  })
  return <Names of={data} />
}
