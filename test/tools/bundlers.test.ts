import { EXPECTED, bundle, runBundle, withApp } from './support/app'

jest.setTimeout(300_000)

test.each(['vite', 'webpack', 'rspack', 'rollup', 'esbuild', 'babel-loader', 'rspack-swc-loader'])(
  'the app has the same keys when %s builds it',
  (tool) =>
    withApp({}, (folder) => {
      expect(bundle(tool, folder)).toEqual({ warnings: [], errors: [] })
      expect(runBundle(folder)).toEqual(EXPECTED)
    }),
)
