import { QueryClient } from '@tanstack/svelte-query'
import { mount, unmount } from 'svelte'
import Idiom from './Idiom.svelte'
import { expose } from './run'
import { setInput } from './state.svelte'

expose('svelte', QueryClient, (idiom, queryClient) => {
  setInput(1)
  const app = mount(Idiom, { target: document.createElement('div'), props: { idiom, client: () => queryClient } })
  return { change: () => (setInput(2), app.change()), unmount: () => unmount(app) }
})
