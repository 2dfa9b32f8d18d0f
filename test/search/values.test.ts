import { searchValues } from './values'

test('generated values have keys that survive JSON, and are equal only when the values are', () => {
  expect(searchValues({ seed: 1, runs: 20_000 })).toBeGreaterThan(3000)
})

test('the search notices values that are left unencoded', () => {
  expect(() => searchValues({ seed: 1, runs: 20_000, keyOf: (value) => ['name', value] })).toThrow(
    'Property failed',
  )
})
