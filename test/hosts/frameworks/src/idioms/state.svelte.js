import { SvelteSet, SvelteURL } from 'svelte/reactivity'

export const session = $state({ id: 1, token: 'SECRET 1' })
export const page = { url: new SvelteURL('https://example.test/?q=1') }
export const selected = new SvelteSet([1])

export function setInput(id) {
  Object.assign(session, { id, token: `SECRET ${id}` })
  page.url.searchParams.set('q', id)
  selected.clear()
  selected.add(id)
}
