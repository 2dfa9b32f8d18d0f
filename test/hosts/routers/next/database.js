import { existsSync } from 'node:fs'

export async function readOrders(page) {
  const connection = 'postgres://only-the-server-knows'
  return `orders ${page} ${existsSync(connection)}`
}
