import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { keyOf } from 'query-autokey'
import { getMoon, listMoons, starMoon } from './api'

export function MoonDetail({ id }: { id: string }) {
  const client = useQueryClient()
  const { data: moon, error } = useQuery({ queryFn: () => getMoon(id) })
  const star = useMutation({
    mutationFn: (starred: boolean) => starMoon(id, starred),
    onSuccess: (updated) => {
      // This one moon, then every page of the list.
      const thisMoon = keyOf(() => getMoon(id))
      client.setQueryData(thisMoon, updated)
      return client.invalidateQueries({ queryKey: keyOf(listMoons) })
    },
  })

  if (!moon) return <article className="card">{error?.message ?? 'Loading…'}</article>
  return (
    <article className="card">
      <span className="globe" style={{ color: moon.color }} />
      <h2>{moon.name}</h2>
      <p>{moon.note}</p>
      <dl>
        <dt>Orbits</dt>
        <dd>{moon.planet}</dd>
        <dt>Radius</dt>
        <dd>{moon.radiusKm.toLocaleString('en')} km</dd>
        <dt>Period</dt>
        <dd>{moon.orbitDays} days</dd>
      </dl>
      <button disabled={star.isPending} onClick={() => star.mutate(!moon.starred)}>
        {moon.starred ? 'Remove star' : 'Add star'}
      </button>
      {star.error && <p role="alert">{star.error.message}</p>}
    </article>
  )
}
