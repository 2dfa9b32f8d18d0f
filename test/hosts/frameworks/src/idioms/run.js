// An idiom shows the data for the input 1. `mount(idiom, client)` gives `change`, which makes that input 2, and
// `touch`, which changes state that is no input.
import { pause, requests } from './api'

async function settle(client) {
  for (let quiet = 0, turns = 0; quiet < 5; quiet = client.isFetching() ? 0 : quiet + 1) {
    if (turns++ > 500 || requests.length > 20) throw new Error('The query does not come to rest')
    await pause(2)
  }
}

export function expose(framework, QueryClient, mount) {
  window[framework] = async (idiom) => {
    requests.length = 0
    const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
    const app = await mount(idiom, client)
    const shown = []
    for (const step of [() => {}, app.touch, app.change]) {
      step?.()
      await settle(client)
      const active = client.getQueryCache().findAll({ type: 'active' })
      shown.push(active.map(({ state }) => state.data ?? state.error?.message ?? 'pending').join())
    }
    await app.unmount()
    const keys = client.getQueryCache().getAll().map(({ queryKey }) => queryKey)
    return JSON.parse(JSON.stringify({ shown, requests, keys }))
  }
}
