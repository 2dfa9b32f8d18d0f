import { unkeyed } from 'query-autokey'
import { findUsers } from '$lib/api'

export async function load({ fetch, parent, url }) {
  const { client } = await parent()
  const name = url.searchParams.get('name')
  await client.prefetchQuery({ queryFn: () => findUsers(name, unkeyed(fetch)) }) // ['findUsers', name]
}
