import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { listMoons } from './api'

export function MoonList({ selected, onSelect }: { selected: string; onSelect: (id: string) => void }) {
  const [page, setPage] = useState(1)
  const { data, error } = useQuery({ queryFn: () => listMoons({ page }), placeholderData: keepPreviousData })

  if (!data) return <nav className="card">{error?.message ?? 'Loading…'}</nav>
  return (
    <nav className="card">
      <ul>
        {data.moons.map((moon) => (
          <li key={moon.id}>
            <button aria-current={moon.id === selected} onClick={() => onSelect(moon.id)}>
              <span className="globe" style={{ color: moon.color }} />
              {moon.name}
              {moon.starred && (
                <span className="star" role="img" aria-label="starred">
                  ★
                </span>
              )}
              <small>{moon.planet}</small>
            </button>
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
