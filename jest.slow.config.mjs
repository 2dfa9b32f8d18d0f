import config from './jest.config.mjs'

// The hosts that take minutes to install or to start, and the older versions of libraries.
export default {
  ...config,
  testMatch: ['**/*.slow.test.ts?(x)'],
  testPathIgnorePatterns: ['/node_modules/'],
  testTimeout: 900_000,
}
