import { createQuery } from '@tanstack/svelte-query'
import { findUser } from '../api'

export class Filter {
  kind = 'user'
  id: number = $state(0)
}

export const filteredUser = (filter: Filter, client) => createQuery(() => ({ queryFn: () => findUser(filter) }), client)
