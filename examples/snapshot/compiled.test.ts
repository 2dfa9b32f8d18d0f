import { join } from 'node:path'
import * as babel from '@babel/core'
import * as swc from '@swc/core'
import { expect, test } from '@jest/globals'

const file = join(__dirname, 'src/queries.ts')

// Ids hash each file's path relative to `root`. Its default, the working directory, depends on how Jest is started.
const options = { root: __dirname }

// Development output carries extra checks, so do not leave this to NODE_ENV.
const envName = 'production'

test('Babel writes the keys', () => {
  const result = babel.transformFileSync(file, {
    cwd: __dirname,
    envName,
    presets: ['@babel/preset-typescript'],
    plugins: [['query-autokey/babel', options]],
  })
  expect(result?.code).toMatchSnapshot()
})

test('SWC writes the keys', () => {
  const result = swc.transformFileSync(file, {
    envName,
    jsc: {
      parser: { syntax: 'typescript' },
      target: 'es2022',
      experimental: {
        plugins: [[require.resolve('query-autokey/swc'), options]],
        cacheRoot: join(__dirname, 'node_modules/.cache/swc'),
      },
    },
  })
  expect(result.code).toMatchSnapshot()
})
