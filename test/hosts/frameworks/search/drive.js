// Runs all components side by side. `mount(component, element, client, control)` gives the function that unmounts one.
// A component calls `control({ setters, fresh })`: a setter for each input, and a copy of its query function.
import { pause } from './api'

const MAX_QUERIES = 20

function start({ QueryClient, mount }, name, component) {
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const element = document.body.appendChild(document.createElement('div'))
  const cache = client.getQueryCache()
  const app = { client, element, result: { name, steps: [] }, fetches: 0 }
  cache.subscribe(({ type, action }) => {
    if (type === 'added' || action?.type === 'fetch') app.fetches++
  })
  try {
    const unmount = mount(component, element, client, (controls) => Object.assign(app, controls))
    app.unmount = () => {
      app.unmount = undefined
      unmount()
    }
  } catch (error) {
    app.result.error = String(error)
  }
  return app
}

async function settle(apps) {
  for (let quiet = 0, turns = 0; quiet < 6 && turns < 60; turns++) {
    await (quiet === 2 ? new Promise(requestAnimationFrame) : pause(1))
    quiet = apps.some(({ client }) => client.isFetching()) ? 0 : quiet + 1
    for (const app of apps) if (app.fetches > 2 * MAX_QUERIES) app.unmount?.()
  }
}

async function record(app) {
  const query = app.client.getQueryCache().find({ queryKey: [], exact: false, type: 'active' })
  app.result.steps.push({
    shown: app.element.textContent.trim(),
    key: query?.queryHash,
    error: query?.state.error?.message,
    isRestless: !app.unmount || query?.state.fetchStatus !== 'idle',
    fresh: await app.fresh({}),
  })
}

/** How many timers a change to each input starts, once every component has gone. A watcher starts one. */
async function timersAfter(apps, leave) {
  for (const app of apps) leave(app)
  await settle(apps)
  const original = window.setTimeout
  let timers = 0
  window.setTimeout = (...args) => (timers++, original(...args))
  for (const { setters } of apps) for (const set of setters) set(9)
  await new Promise((resolve) => original(resolve))
  window.setTimeout = original
  return timers
}

export function expose(adapter, components) {
  async function startAll() {
    const apps = Object.entries(components).flatMap(([name, module]) =>
      module.default ? start(adapter, name, module.default) : [],
    )
    const running = apps.filter(({ result }) => !result.error)
    await settle(running)
    return { apps, running }
  }

  window.search = async () => {
    const { apps, running } = await startAll()
    await Promise.all(running.map(record))
    for (const [input, value] of [[0, 2], [1, 2], [0, 3], [1, 1], [0, 1]]) {
      for (const { setters } of running) setters[input]?.(value)
      await settle(running)
      await Promise.all(running.map(record))
    }
    return apps.map(({ result }) => result)
  }
  window.countTimers = async (unmounts) =>
    timersAfter((await startAll()).running, (app) => unmounts && app.unmount())
}
