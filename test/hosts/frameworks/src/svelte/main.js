import { QueryClient, hydrate } from '@tanstack/svelte-query'
import { keyOf } from 'query-autokey'
import { mount } from 'svelte'
import User from 'user-component'
import { getUser } from '../api'
import { expose } from '../scenarios'

expose({
  QueryClient,
  hydrate,
  mount: (target, queryClient, form, propId) => mount(User, { target, props: { queryClient, form, propId } }),
  keyFor: (id) => keyOf(() => getUser(id)),
})
