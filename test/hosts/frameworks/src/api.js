/** The id of each request, in order. */
export const requests = []
/** Each id in here fails once. */
export const failing = new Set()

export const pause = (time = 0) => new Promise((resolve) => setTimeout(resolve, time))

export async function getUser(id) {
  requests.push(id)
  const response = await fetch(`/api/users/${id}${failing.delete(id) ? '?fail' : ''}`)
  if (!response.ok) throw new Error(`status ${response.status}`)
  return response.json()
}

export async function findUser(filter) {
  await pause()
  return getUser(filter.id)
}

export const paging = { initialPageParam: 0, getNextPageParam: () => undefined }

/** The user's id in the data of a query, an infinite query or a list. */
export const idIn = (data) => (data?.pages?.[0] ?? data)?.id
