'use client'

import { keepPreviousData, useQuery } from '@tanstack/react-query'
import Link from 'next/link'
import { useParams } from 'next/navigation'
import { useState } from 'react'
import { listElements } from '@/lib/api'

export function ElementList() {
  const selected = useParams().symbol
  const [page, setPage] = useState(1)
  const { data, error } = useQuery({ queryFn: () => listElements(page), placeholderData: keepPreviousData })

  if (!data) return <nav className="card">{error?.message ?? 'Loading…'}</nav>
  return (
    <nav className="card">
      <ul>
        {data.elements.map(({ number, symbol, name, collected }) => (
          <li key={symbol}>
            <Link href={`/elements/${symbol}`} aria-current={symbol === selected}>
              <small>{number}</small>
              <b>{symbol}</b>
              {name}
              {collected && (
                <span role="img" aria-label="collected">
                  ✓
                </span>
              )}
            </Link>
          </li>
        ))}
      </ul>
      <footer>
        <button disabled={page === 1} onClick={() => setPage(page - 1)}>
          Previous
        </button>
        Page {page} of {data.pageCount}
        <button disabled={page === data.pageCount} onClick={() => setPage(page + 1)}>
          Next
        </button>
      </footer>
    </nav>
  )
}
