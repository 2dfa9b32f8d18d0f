'use client'

import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import Link from 'next/link'
import { keyOf } from 'query-autokey'
import { type ChemicalElement, collectElement, getElement, listElements } from '@/lib/api'
import { relativesOptions } from '@/lib/queries'

function Relatives({ element }: { element: ChemicalElement }) {
  const { data = [] } = useQuery(relativesOptions(element))
  return data.map(({ symbol, name }) => (
    <Link key={symbol} href={`/elements/${symbol}`}>
      {name}
    </Link>
  ))
}

export function ElementDetail({ symbol }: { symbol: string }) {
  const client = useQueryClient()
  const { data: element, error } = useQuery({ queryFn: () => getElement(symbol) })
  const collect = useMutation({
    mutationFn: (collected: boolean) => collectElement(symbol, collected),
    onSuccess: (updated) => {
      // This one element, then every page of the list.
      const thisElement = keyOf(() => getElement(symbol))
      client.setQueryData(thisElement, updated)
      return client.invalidateQueries({ queryKey: keyOf(listElements) })
    },
  })

  if (!element) return <article className="card">{error?.message ?? 'Loading…'}</article>
  return (
    <article className="card">
      <h2>{element.name}</h2>
      <p>{element.note}</p>
      <dl>
        <dt>Atomic number</dt>
        <dd>{element.number}</dd>
        <dt>Atomic weight</dt>
        <dd>{element.mass}</dd>
        <dt>Also in group {element.group}</dt>
        <dd>
          <Relatives element={element} />
        </dd>
      </dl>
      <button disabled={collect.isPending} onClick={() => collect.mutate(!element.collected)}>
        {element.collected ? 'Remove from collection' : 'Add to collection'}
      </button>
      {collect.error && <p role="alert">{collect.error.message}</p>}
    </article>
  )
}
