// What happens to a query in any framework. An adapter gives `QueryClient`, `hydrate`, `keyFor(id)`, and
// `mount(element, client, form, id)`, which gives `{ setId, touch }`. `touch` changes state that is no input.
import { failing, idIn, pause, requests } from './api'

async function until(test) {
  for (let tries = 0; !test(); tries++) {
    if (tries > 2000) throw new Error(`Gave up waiting for ${test}`)
    await pause(5)
  }
}

function start(adapter, form, queries = {}) {
  requests.length = 0
  const client = new adapter.QueryClient({ defaultOptions: { queries: { retry: 1, retryDelay: 30, ...queries } } })
  const elements = []
  const entries = () => client.getQueryCache().getAll()
  return {
    client,
    async mount(id) {
      const element = document.body.appendChild(document.createElement('div'))
      elements.push(element)
      return adapter.mount(element, client, form, id)
    },
    /** Waits until nothing has fetched for several tasks in a row. Preact runs its effects only after a frame. */
    async settle() {
      for (let quiet = 0; quiet < 7; quiet = client.isFetching() ? 0 : quiet + 1)
        await (quiet === 3 ? new Promise(requestAnimationFrame) : pause(2))
    },
    report: () => ({
      shown: elements.map((element) => element.textContent.trim()),
      cache: entries().map(({ queryKey, state }) => ({ key: queryKey, id: idIn(state.data) ?? null })),
      requests: [...requests],
    }),
    hasFailed: () => entries().some(({ state }) => state.fetchFailureCount > 0),
  }
}

/** Two components show user 1. The one whose function the entry holds is the last, and will move on. */
async function startTwo(adapter, form) {
  const app = start(adapter, form)
  await app.mount(1)
  const mover = await app.mount(1)
  await app.settle()
  return { app, mover }
}

const scenarios = {
  async follow(adapter, form) {
    const app = start(adapter, form)
    const component = await app.mount(1)
    await app.settle()
    component.touch()
    await app.settle()
    component.setId(2)
    await app.settle()
    return app.report()
  },
  async retry(adapter, form) {
    const app = start(adapter, form, { retryDelay: 150 })
    failing.add(1)
    const mover = await app.mount(1)
    await app.mount(1)
    await until(app.hasFailed)
    mover.setId(2)
    await app.settle()
    return app.report()
  },
  async invalidateShared(adapter, form) {
    const { app, mover } = await startTwo(adapter, form)
    mover.setId(2)
    await app.settle()
    await app.client.invalidateQueries()
    await app.settle()
    return app.report()
  },
  async invalidateAll(adapter, form) {
    const app = start(adapter, form)
    const component = await app.mount(1)
    await app.settle()
    component.setId(2)
    await app.settle()
    await app.client.invalidateQueries({ refetchType: 'all' })
    await app.settle()
    return app.report()
  },
  async invalidateInTheSameTick(adapter, form) {
    const app = start(adapter, form)
    const component = await app.mount(1)
    await app.settle()
    const refetched = app.client.refetchQueries()
    component.setId(2)
    await Promise.all([refetched, app.client.invalidateQueries(), app.client.refetchQueries()])
    await app.settle()
    return app.report()
  },
  async reach(adapter, form) {
    const app = start(adapter, form)
    await app.mount(1)
    await app.mount(2)
    await app.settle()
    app.client.setQueryData(adapter.keyFor(2), { id: 'optimistic' })
    await until(() => app.report().shown.includes('optimistic'))
    await app.settle()
    const optimistic = app.report().shown
    await app.client.invalidateQueries({ queryKey: adapter.keyFor(2) })
    await app.settle()
    return { ...app.report(), optimistic }
  },
  async hydrate(adapter, form, dehydrated) {
    const app = start(adapter, form, { staleTime: Infinity })
    adapter.hydrate(app.client, dehydrated)
    await app.mount(1)
    await app.settle()
    return app.report()
  },
}

export function expose(adapter) {
  window.run = (name, ...args) => scenarios[name](adapter, ...args)
}
