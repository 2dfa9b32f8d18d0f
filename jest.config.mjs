export default {
  roots: ['<rootDir>/packages', '<rootDir>/test'],
  testMatch: ['**/*.test.ts?(x)'],
  modulePathIgnorePatterns: ['/target/'],
  transform: {
    '\\.tsx?$': [
      '@swc/jest',
      { swcrc: false, jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
  testTimeout: 60_000,
}
