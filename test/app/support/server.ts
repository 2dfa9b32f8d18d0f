import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { answer, newTables } from './backend'

/** Starts an HTTP server on loopback, which the app finds through `API_URL`, and resets it for each test. */
export function startServer() {
  let http, log, holds
  const server = {
    tables: newTables(),
    /** The requests that the client gave up before they were answered. */
    aborted: [],
    /** The requests since the last call, sorted. A GET is its URL; any other has its method in front. */
    takeRequests: () => log.splice(0).sort(),
    /** Keeps the next such request waiting. `arrived` resolves when it is in; `release` lets it end. */
    hold(request) {
      const hold = {}
      hold.arrived = new Promise((resolve) => (hold.arrive = resolve))
      hold.status = new Promise((resolve) => (hold.release = (status = 200) => resolve(status)))
      holds.set(request, hold)
      return hold
    },
  }

  async function handle(request, response) {
    const { aborted, tables } = server
    const isRead = request.method === 'GET'
    const line = isRead ? request.url : `${request.method} ${request.url}`
    const hold = holds.get(line)
    holds.delete(line)
    log.push(line)
    response.on('close', () => response.writableEnded || aborted.push(line))
    const changes = isRead ? {} : await json(request)
    hold?.arrive()
    const status = (await hold?.status) ?? 200
    const body = status === 200 ? answer(tables, new URL(request.url, 'http://127.0.0.1'), changes) : {}
    response.writeHead(body ? status : 404, { 'content-type': 'application/json', connection: 'close' })
    response.end(JSON.stringify(body ?? {}))
  }

  beforeAll(async () => {
    http = createServer(handle).listen(0, '127.0.0.1')
    await once(http, 'listening')
    process.env.API_URL = `http://127.0.0.1:${http.address().port}`
  })

  beforeEach(() => {
    log = []
    holds = new Map()
    Object.assign(server, { tables: newTables(), aborted: [] })
  })

  afterAll(async () => {
    http.close().closeAllConnections()
    await once(http, 'close')
  })

  return server
}
