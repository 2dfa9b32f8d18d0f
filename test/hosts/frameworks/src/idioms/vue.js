import { QueryClient, VueQueryPlugin } from '@tanstack/vue-query'
import { createPinia } from 'pinia'
import { createApp, h, ref } from 'vue'
import Idiom from './Idiom.vue'
import Options from './Options.vue'
import { expose } from './run'
import { session, useAuth, useFilters, usePaging, useVault } from './stores'

expose('vue', QueryClient, (idiom, queryClient) => {
  const id = ref((session.id = 1))
  const app = createApp(() => h(idiom.startsWith('options') ? Options : Idiom, { idiom, id: id.value }))
  app.use(createPinia()).use(VueQueryPlugin, { queryClient })
  const vault = useVault()
  app.mount(document.createElement('div'))
  return {
    touch: () => (vault.note += '!'),
    change: () => (id.value = session.id = useFilters().id = usePaging().id = useAuth().tenant = 2),
    unmount: () => app.unmount(),
  }
})
