import { QueryClient, VueQueryPlugin } from '@tanstack/vue-query'
import { createPinia, defineStore } from 'pinia'
import { createApp, h, reactive } from 'vue'

const pinia = createPinia()
defineStore('vault', { state: () => ({ note: 'planted-secret' }) })(pinia)

function mount(component, element, queryClient, control) {
  const props = reactive({ p0: 1, p1: 1 })
  const setProp = (name, value) => (props[name] = value)
  const app = createApp(() => h(component, { ...props, control, setProp }))
  app.use(pinia).use(VueQueryPlugin, { queryClient }).mount(element)
  return () => app.unmount()
}

export default { QueryClient, mount }
