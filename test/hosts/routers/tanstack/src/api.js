export const requests = []

export async function get(url) {
  requests.push(url)
  return url
}
