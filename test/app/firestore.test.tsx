/** @jest-environment ./test/app/support/environment.mjs */
import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { deleteApp, initializeApp } from '@firebase/app'
import * as firestore from '@firebase/firestore/lite'
import * as library from '@tanstack/react-query'
import { plugins } from './support/build'
import { inline } from './support/inline'
import { open } from './support/page'

const requests = []

/** Stands for the emulator, on loopback. Its one document is named after the query that asked for it. */
const http = createServer(async (request, response) => {
  const { from, where } = (await json(request)).structuredQuery
  const name = [from[0].collectionId, ...(where ? [where.fieldFilter.value.stringValue] : [])].join(':')
  requests.push(name)
  const time = '2024-01-01T00:00:00Z'
  const document = {
    name: `projects/demo/databases/(default)/documents/${from[0].collectionId}/1`,
    fields: { name: { stringValue: name } },
    createTime: time,
    updateTime: time,
  }
  response.writeHead(200, { 'content-type': 'application/json', connection: 'close' })
  response.end(JSON.stringify([{ document }]))
})

const app = initializeApp({ projectId: 'demo' })
const db = firestore.getFirestore(app)

beforeAll(async () => {
  await once(http.listen(0, '127.0.0.1'), 'listening')
  firestore.connectFirestoreEmulator(db, '127.0.0.1', http.address().port)
})
afterEach(() => void requests.splice(0))
afterAll(async () => {
  await deleteApp(app)
  http.close().closeAllConnections()
})

const modules = { firestore, './db': { db } }
const IMPORTS = `
  import { collection, getDocs, query, where } from 'firestore'
  import { db } from './db'
  const rowsOf = (snapshot) => snapshot.docs.map((row) => row.data())`

describe.each(plugins)('compiled by %s', (plugin) => {
  describe.each([
    ['a plain call', 'queryFn: () => getDocs(q), select: rowsOf'],
    ['a longer function', 'queryFn: async () => rowsOf(await getDocs(q))'],
  ])('in %s', (_, options) => {
    test.each([
      "const q = query(collection(db, 'pets'), where('org', '==', org))",
      "const pets = collection(db, 'pets'); const mine = where('org', '==', org); const q = query(pets, mine)",
      "const q = useMemo(() => query(collection(db, 'pets'), where('org', '==', org)), [org])",
      "let q = collection(db, 'pets'); if (org) q = query(q, where('org', '==', org))",
    ])('a query object counts by its filter: %s', async (local) => {
      const { Pets } = inline(
        plugin,
        `${IMPORTS}
        export function Pets({ org }) {
          ${local}
          return <Show {...useQuery({ ${options} })} />
        }`,
        { modules },
      )
      const page = open(library, <Pets org="acme" />)
      await page.settlesOn('pets:acme')
      page.rerender(<Pets org="zenith" />)
      await page.settlesOn('pets:zenith')
      page.rerender(<Pets org="acme" />)
      await page.settlesOn('pets:acme')
      expect(requests).toEqual(['pets:acme', 'pets:zenith'])
    })
  })

  test('two collections differ by their literal, and two components share one', async () => {
    const component = (name, path) => `
      function ${name}() {
        const q = query(collection(db, '${path}'))
        return <Show {...useQuery({ queryFn: () => getDocs(q), select: rowsOf })} />
      }`
    const { Page } = inline(
      plugin,
      `${IMPORTS}${component('Pets', 'pets')}${component('Cars', 'cars')}${component('MorePets', 'pets')}
      export const Page = () => <><Pets /><Cars /><MorePets /></>`,
      { modules },
    )
    await open(library, <Page />).settlesOn('pets', 'cars', 'pets')
    expect(requests.sort()).toEqual(['cars', 'pets'])
  })
})
