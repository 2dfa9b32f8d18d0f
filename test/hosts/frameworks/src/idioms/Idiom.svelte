<script>
  import { createQuery } from '@tanstack/svelte-query'
  import { untrack } from 'svelte'
  import { connect, load, search, send } from './api'
  import { Rows } from './rows.svelte'
  import { page, selected, session } from './state.svelte'

  const { idiom, client } = $props()
  let id = $state(1)
  let raw = $state.raw({ id: 1 })
  const filter = $state({ id: 1 })
  const same = $derived.by(() => id * 1)
  const further = $derived(same)
  const api = $derived.by(() => connect(id))
  const byQuery = $derived(connect(page.url.searchParams.get('q')))
  const parameter = (name) => page.url.searchParams.get(name)

  export function change() {
    id = filter.id = 2
    raw = { id }
  }

  const idioms = {
    derivedBy: () => createQuery(() => ({ queryFn: () => load(same) }), client),
    derivedTwice: () => createQuery(() => ({ queryFn: () => load(further) }), client),
    derivedClient: () => createQuery(() => ({ queryFn: () => api.list() }), client),
    raw: () => createQuery(() => ({ queryFn: () => search(raw) }), client),
    snapshot: () => createQuery(() => ({ queryFn: () => search($state.snapshot(filter)) }), client),
    searchParams: () => createQuery(() => ({ queryFn: () => load(page.url.searchParams.get('q')) }), client),
    searchHelper: () => createQuery(() => ({ queryFn: () => load(parameter('q')) }), client),
    clientByQuery: () => createQuery(() => ({ queryFn: () => send(byQuery) }), client),
    importedMethod: () => createQuery(() => ({ queryFn: () => load(session.id.toString()) }), client),
    importedSet: () => createQuery(() => ({ queryFn: () => load([1, 2].filter((one) => selected.has(one))) }), client),
    importedToken: () => createQuery(() => ({ queryFn: () => load(session.token.slice(-1)) }), client),
    derivedField: () => new Rows(client).query,
  }
  const query = untrack(() => idioms[idiom]())
</script>

{query.data}
