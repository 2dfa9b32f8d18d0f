// The test runners, each set up as its users would.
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
