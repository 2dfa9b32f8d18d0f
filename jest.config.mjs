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
    '\\.tsx?$|/uuid/.*\\.js$': [
      '@swc/jest',
      { swcrc: false, jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
  // uuid is ESM only.
  transformIgnorePatterns: ['/node_modules/(?!.*uuid/)'],
  testTimeout: 60_000,
}
