import { QueryClient, VueQueryPlugin, dehydrate, hydrate } from '@tanstack/vue-query'

export default defineNuxtPlugin((nuxt) => {
  const state = useState('queries')
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  nuxt.vueApp.use(VueQueryPlugin, { queryClient })
  if (import.meta.server) nuxt.hooks.hook('app:rendered', () => void (state.value = dehydrate(queryClient)))
  else hydrate(queryClient, state.value)
})
