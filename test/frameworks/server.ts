import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'

/** Serves `/api/users/:id`, which fails with `?fail`, the given files, and an empty page. */
export async function serveUsers(files = {}) {
  const requests = []
  const server = createServer((request, response) => {
    const send = (status, type, body) =>
      response.writeHead(status, { 'content-type': type, 'access-control-allow-origin': '*' }).end(body)
    const [, id, fails] = /^\/api\/users\/(\w+)(\?fail)?$/.exec(request.url) ?? []
    if (id) requests.push(Number(id))
    if (id) send(fails ? 500 : 200, 'application/json', JSON.stringify({ id: Number(id) }))
    else if (files[request.url]) send(200, 'text/javascript', readFileSync(files[request.url]))
    else send(200, 'text/html', '<!doctype html><title>Users</title>')
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  }
}
