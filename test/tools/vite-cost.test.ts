// Work that the Vite adapter must leave undone, since every build would pay for it.
import { runNode, withApp } from './support/app'

/** Gives what `body` returns, in a process where Vite has resolved a config with the adapter. */
function inVite(body) {
  const program = `const autokey = require('query-autokey/vite')
    const isLoaded = (name) => Object.keys(require.cache).some((file) => file.includes(name))
    import('vite')
      .then(({ resolveConfig }) => resolveConfig({ configFile: false, plugins: [autokey()] }, 'build'))
      .then(async ({ plugins }) => {
        const hooks = plugins.filter(({ name }) => name.startsWith('query-autokey')).map(({ transform }) => transform)
        ${body}
      })
      .then((result) => console.log(JSON.stringify(result)))`
  return withApp({}, (folder) => JSON.parse(runNode(['-e', program], folder)))
}

test('the analysis is loaded by the first file with a query, and unplugin never', async () => {
  const body = `const loaded = []
    for (const code of ['useQueryClient()', 'useQuery({ queryFn: getUser })']) {
      await hooks[0].handler.call({}, code, '/a.ts')
      loaded.push([isLoaded('transform-'), isLoaded('unplugin')])
    }
    return loaded`
  expect(await inVite(body)).toEqual([
    [false, false],
    [true, false],
  ])
})

test("only one of the adapter's plugins has a file searched", async () => {
  const body = "return hooks.map(({ filter: { id } }) => (id.include ?? id).test('/a.ts'))"
  expect(await inVite(body)).toEqual([true, false])
})
