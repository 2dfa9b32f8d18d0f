import { bundle, runBundle, withApp } from './support/app'

jest.setTimeout(300_000)

const SAMPLE = 'export const key = (id) => useQuery({ queryFn: () => getUser(id) })\n'

test.each([
  ['vite', "'./sample.js?raw'"],
  ['webpack', "'./sample.js?raw'"],
  ['webpack', "'./sample.js' with { type: 'text' }"],
  ['rspack', "'./sample.js?raw'"],
  ['esbuild', "'./sample.js' with { type: 'text' }"],
])('%s gives the text of %s as written, and compiles the same file as code', (tool, source) => {
  const files = {
    'src/sample.js': SAMPLE,
    'src/both.js': `import text from ${source}
      import { key } from './sample.js'
      globalThis.useQuery = (options) => options.queryKey
      console.log(JSON.stringify([text, key(1)]))`,
    'src/main.ts': "import './both.js'",
  }
  return withApp(files, (folder) => {
    expect(bundle(tool, folder)).toEqual({ warnings: [], errors: [] })
    expect(runBundle(folder)).toEqual([SAMPLE, ['getUser', 1]])
  })
})
