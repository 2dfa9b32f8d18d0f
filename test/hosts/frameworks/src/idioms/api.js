export const requests = []

export const pause = (time = 0) => new Promise((resolve) => setTimeout(resolve, time))

/** The data is the request, so that a stale answer shows. */
export async function load(...args) {
  const request = args.join(' ')
  requests.push(request)
  await pause(2)
  return request
}

export const search = (filter) => load(filter.id)
export const send = (client) => client.list()
export const unwrap = (promise) => promise

/** No key can see into it. */
export const connect = (tenant) => ({ list: () => load(tenant) })

export const text = { pad: (value) => `${value}` }
