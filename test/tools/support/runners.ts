// The test runners, each set up as its users would.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export const JEST = ['jest', '--runInBand', '--no-cache']
export const VITEST = ['vitest', 'run', '--globals']

export const babelJest = (targets) => ({
  '.babelrc': {
    presets: [
      ['@babel/preset-env', { targets }],
      '@babel/preset-typescript',
      ['@babel/preset-react', { runtime: 'automatic' }],
    ],
    plugins: ['query-autokey/babel'],
  },
})

export const swcJest = (target) => ({
  'jest.config.json': {
    transform: { '\\.[jt]sx?$': '@swc/jest' },
    transformIgnorePatterns: ['/dist/', '/node_modules/'],
  },
  '.swcrc': {
    jsc: {
      target,
      parser: { syntax: 'typescript', tsx: true },
      experimental: { plugins: [['query-autokey/swc', {}]] },
    },
  },
})

export const vitest = (test = {}) => ({
  'vitest.config.mjs': `import autokey from 'query-autokey/vite'\nexport default { plugins: [autokey()], test: ${JSON.stringify(test)} }`,
})

export const TS_CONFIG = {
  compilerOptions: {
    strict: true,
    target: 'es2022',
    module: 'commonjs',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    types: ['jest', 'node'],
    rootDir: '.',
    skipLibCheck: true,
    isolatedModules: true,
  },
}

const TRANSFORMER_OPTIONS = {
  'babel-jest': { presets: babelJest({ node: 20 })['.babelrc'].presets },
  '@swc/jest': { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
}

/** Jest with `query-autokey/jest`, and no plugin in the transformer. */
export const keyedJest = (transformer, transformerOptions = TRANSFORMER_OPTIONS[transformer]) => ({
  'tsconfig.json': TS_CONFIG,
  'jest.config.json': {
    transform: { '\\.tsx?$': ['query-autokey/jest', { transformer, transformerOptions }] },
  },
})

export const NEXT_JEST = {
  'jest.config.js': `const withAutokey = require('query-autokey/jest')
    const createJestConfig = require('next/jest')({ dir: './' })
    module.exports = withAutokey(createJestConfig({}))`,
}

export const RECORDS_KEYS = {
  'keys.test.ts': `
    import { writeFileSync } from 'node:fs'
    import { report } from './src/queries'
    test('records the keys', () => writeFileSync('keys.json', report()))`,
}

export const recordedKeys = (folder) => JSON.parse(readFileSync(join(folder, 'keys.json'), 'utf8'))
