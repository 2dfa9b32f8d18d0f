import { act, configure, fireEvent, render, screen, waitFor } from '@testing-library/react'

configure({ asyncUtilTimeout: 15_000 })

// React and TanStack report a missing key, a duplicate query and a failed hydration only on the console.
const errors = jest.spyOn(console, 'error')
afterEach(() => {
  const { calls } = errors.mock
  errors.mockClear()
  expect(calls).toEqual([])
})

/**
 * Nothing goes stale or is retried, so each request that the server sees comes from a key or an
 * invalidation. `cacheTime` is the name of `gcTime` before version 5.
 */
export const newClient = ({ QueryClient }, queries = {}) =>
  new QueryClient({
    defaultOptions: {
      queries: { staleTime: Infinity, gcTime: Infinity, cacheTime: Infinity, retry: false, ...queries },
      mutations: { gcTime: Infinity, cacheTime: Infinity },
    },
  })

/** The text of each `<output>` on the page. */
export const outputs = () => [...document.querySelectorAll('output')].map((output) => output.textContent)

export const click = (name) => act(async () => void fireEvent.click(screen.getByText(name)))

/** Waits until the page shows `texts` and the client is idle, so that the request count is final. */
export const settle = (client, texts) =>
  waitFor(() => {
    expect(outputs()).toEqual(texts)
    expect(client.isFetching() + client.isMutating()).toBe(0)
  })

/** Renders `element` under the provider of `library`, which is one version of React Query. */
export function open(library, element, client = newClient(library)) {
  const wrapper = ({ children }) => (
    <library.QueryClientProvider client={client}>{children}</library.QueryClientProvider>
  )
  const { rerender, unmount } = render(element, { wrapper })
  return { client, rerender, unmount, settlesOn: (...texts) => settle(client, texts) }
}
