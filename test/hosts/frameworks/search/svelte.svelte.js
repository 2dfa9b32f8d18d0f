import { QueryClient } from '@tanstack/svelte-query'
import { mount as mountComponent, unmount } from 'svelte'

function mount(component, target, client, control) {
  const props = $state({ p0: 1, p1: 1, client, control, setProp: (name, value) => (props[name] = value) })
  const app = mountComponent(component, { target, props })
  return () => unmount(app)
}

export default { QueryClient, mount }
