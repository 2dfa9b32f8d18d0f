export default {
  roots: ['<rootDir>/packages', '<rootDir>/test'],
  testMatch: ['**/*.test.ts?(x)'],
  testPathIgnorePatterns: ['/node_modules/', '\\.slow\\.test\\.'],
  modulePathIgnorePatterns: [
    '/target/',
    // Tools copy manifests into their output, and Jest refuses two packages of one name.
    '/test/hosts/.*/(\\.[^/]+|node_modules|dist|build|package\\.json)(/|$)',
  ],
  transform: {
    '\\.tsx?$|/(uuid|oxc-parser)/.*\\.js$': [
      '@swc/jest',
      { swcrc: false, jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
  // These two are ESM only.
  transformIgnorePatterns: ['/node_modules/(?!(.*/)?(uuid|oxc-parser)/)'],
  testTimeout: 60_000,
}
