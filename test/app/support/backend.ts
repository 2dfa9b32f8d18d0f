const PAGE_SIZE = 2

export const newTables = () => ({
  users: [
    { id: 1, name: 'Ada', teamId: 2 },
    { id: 2, name: 'Bo', teamId: 1 },
    { id: 3, name: 'Cy', teamId: 1 },
  ],
  teams: [
    { id: 1, name: 'Owls' },
    { id: 2, name: 'Bats' },
  ],
  todos: [
    { id: 1, name: 'Dig', status: 'open', owner: 1 },
    { id: 2, name: 'Sow', status: 'open', owner: 2 },
    { id: 3, name: 'Weed', status: 'done', owner: 1 },
    { id: 4, name: 'Reap', status: 'done', owner: 2 },
    { id: 5, name: 'Rest', status: 'open', owner: 1 },
  ],
})

/**
 * Answers `/table/id` and `/table?field=value&page=1`. A value may be spelt `eq.value`, as in PostgREST.
 * Gives `undefined` for what does not exist.
 */
export function answer(tables, { pathname, searchParams }, changes) {
  const [, table, id] = pathname.split('/')
  if (id !== undefined) {
    const row = tables[table]?.find((row) => String(row.id) === id)
    return row && Object.assign(row, changes)
  }
  const { page, select, ...filter } = Object.fromEntries(searchParams)
  const rows = tables[table]?.filter((row) =>
    Object.entries(filter).every(([field, value]) => String(row[field]) === value.replace(/^eq\./, '')),
  )
  return page ? rows?.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) : rows
}
