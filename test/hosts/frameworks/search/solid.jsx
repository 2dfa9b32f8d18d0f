import { QueryClient, QueryClientProvider } from '@tanstack/solid-query'
import { createStore } from 'solid-js/store'
import { render } from 'solid-js/web'

function mount(Component, element, client, control) {
  const [props, setProp] = createStore({ p0: 1, p1: 1 })
  const App = () => (
    <QueryClientProvider client={client}>
      <Component {...props} control={control} setProp={setProp} />
    </QueryClientProvider>
  )
  return render(App, element)
}

export default { QueryClient, mount }
