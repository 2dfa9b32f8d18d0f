import { createQuery } from '@tanstack/svelte-query'
import { connect, send } from './api'
import { session } from './state.svelte'

export class Rows {
  client = $derived.by(() => connect(session.id))

  constructor(queryClient) {
    this.query = createQuery(() => ({ queryFn: () => send(this.client) }), queryClient)
  }
}
