// What the tests of `adopt` share.
import { project } from './support'

export const API = `export const getUser = async (id) => fetch(id)
export const getUsers = async (page) => fetch(page)
export const count = async () => fetch('/count')
export const unwrap = async (request) => (await request).data
`
export const IMPORTS =
  "import { useQuery } from '@tanstack/react-query'\nimport { count, getUser, getUsers, unwrap } from './api'\n"
export const hook = (name, key, fn, parameters = 'id') =>
  `export const ${name} = (${parameters}) => useQuery({ queryKey: ${key}, queryFn: ${fn} })\n`
export const USER = hook('useUser', "['users', 'detail', id]", '() => getUser(id)')
export const USERS = hook('useUsers', "['users', 'list', page]", '() => getUsers(page)', 'page')
export const filter = (key) =>
  `export const refresh = (client, id) => client.invalidateQueries({ queryKey: ${key} })\n`

/** Runs `adopt --write`, and sees that a second run has nothing to do. */
export function adopted(files, ...args) {
  const app = project({ 'package.json': '{\n  "name": "app"\n}\n', 'api.ts': API, ...files })
  const result = app.json('adopt', '--write', ...args)
  expect(app.json('adopt', ...args).changes).toEqual([])
  return { ...app, ...result }
}
