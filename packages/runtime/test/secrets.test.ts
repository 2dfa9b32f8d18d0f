import { hashKey, partialMatchKey } from '@tanstack/query-core'
import { $key, $missing, $read, $secret, $text } from '../src'

const encoded = (value) => $key(['name', value, 'end'])[1]
const DIGEST = { $$: 'digest', value: expect.stringMatching(/^\d+-\d+$/) }
const JWT = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl'

test.each(
  `Authorization Proxy-Authorization authorisation authorizationHeader password PASSWORD newPassword passwd
  user[password] cookie Set-Cookie cookies secret client_secret secretKey AWS_SECRET_ACCESS_KEY credential
  credentials accessToken access_token ACCESS-TOKEN refreshToken id_token idToken IDToken googleIdToken x-id-token
  authToken X-Auth-Token oauth_token sessionToken apiKey apikey X-API-Key api_keys`.split(/\s+/),
)('a digest stands for the text in %s', (name) => {
  expect(encoded({ [name]: 'hunter2' })).toEqual({ [name]: DIGEST })
})

test.each(
  `token pageToken nextPageToken validToken VALID_TOKEN gridToken secretId secretary cookieConsent passwordPolicy
  credentialId apiKeyId accessTokenExpiry author session key id`.split(/\s+/),
)('%s is data', (name) => {
  expect(encoded({ [name]: 'USDC' })).toEqual({ [name]: 'USDC' })
})

test.each(['include', 'omit', 'same-origin', '', 0, true, null])('credentials: %p stays', (credentials) => {
  expect(encoded({ credentials })).toEqual({ credentials })
  expect(encoded($secret(credentials))).toBe(credentials)
})

test('every text under a secret field is digested, and nothing beside it', () => {
  expect(encoded({ credentials: { user: 'ada', pins: ['1', 2], in: new Set(['a']) }, page: 'a' })).toEqual({
    credentials: { user: DIGEST, pins: [DIGEST, 2], in: { $$: 'Set(1)', value: [DIGEST] } },
    page: 'a',
  })
})

test('the names of entries count as the names of fields do', () => {
  const entries = [
    ['api_key', 'hunter2'],
    ['page', '1'],
  ]
  const form = new FormData()
  entries.forEach(([name, value]) => form.append(name, value))
  for (const collection of [new Map(entries), new URLSearchParams(entries), form]) {
    expect(encoded(collection).value).toEqual([
      ['api_key', DIGEST],
      ['page', '1'],
    ])
  }
  expect(encoded(new Set(entries)).value).toEqual(entries)
})

test("a secret is found in an instance's fields and in what toJSON gives", () => {
  class Login {
    password = 'hunter2'
  }
  expect(encoded(new Login())).toEqual({ password: DIGEST })
  expect(encoded({ toJSON: () => ({ cookie: 'a' }) }).value).toEqual({ cookie: DIGEST })
})

test.each([JWT, `/me?t=${JWT}&a=1`, `Bearer%20${JWT}`, JWT.replace(/\w+$/, ''), `Bearer ${'a'.repeat(20)}`])(
  'a text that holds a token is digested wherever it stands: %s',
  (text) => expect([encoded(text), ...$missing([text])]).toEqual([DIGEST, DIGEST]),
)

test.each([
  `Bearer ${'a'.repeat(19)}`,
  'bearer bonds of the old republic',
  'surveyJobs.items.name',
  'eyJhIjoxfQ==',
])('a text that only looks a little like one stays: %s', (text) => expect(encoded(text)).toBe(text))

test('the digest is the stored one', () => {
  expect(encoded({ password: 'hunter2' }).password).toEqual({ $$: 'digest', value: '1982333089-3857966820' })
})

test('similar secrets differ in each half of the digest about as often as random ones', () => {
  const halves = Array.from({ length: 50_000 }, (_, n) => encoded($secret(`token-${n}`)).value.split('-'))
  // Among 50,000 random 32-bit numbers, 0.3 pairs are equal.
  for (const half of [0, 1]) expect(new Set(halves.map((pair) => pair[half])).size).toBeGreaterThan(49_996)
  expect(new Set(halves.map(String)).size).toBe(50_000)
})

test('data cannot pass for a digest', () => {
  const real = encoded({ password: 'a' })
  expect(hashKey([encoded(real)])).not.toBe(hashKey([real]))
})

test('a filter with a secret reaches only its own queries', () => {
  const query = $key(['me', { apiKey: 'a', page: 1 }])
  expect(partialMatchKey(query, $key(['me', { apiKey: 'a' }]))).toBe(true)
  expect(partialMatchKey(query, $key(['me', { apiKey: 'b' }]))).toBe(false)
})

describe('$secret', () => {
  test.each(['a', JWT, { user: 'a', pin: 1 }, ['a'], new Date(0)])(
    'encodes %p as a secret field does',
    (value) => {
      expect(encoded($secret(value))).toEqual(encoded({ password: value }).password)
      expect(encoded({ password: $secret(value) })).toEqual(encoded({ password: value }))
    },
  )

  test('hides an operand of a template', () => {
    const [first, second] = ['hunter2', 'hunter3'].map((token) =>
      hashKey($key([$text('Basic ', $secret(token))])),
    )
    expect(first).not.toContain('hunter2')
    expect(first).not.toBe(second)
  })

  test('leaves what is absent or unreadable to be dropped', () => {
    const unreadable = $read(() => JSON.parse('{'))
    expect($key(['me', $secret(undefined)], [$secret(unreadable)])).toEqual(['me'])
    expect($missing([$secret(() => 1), $secret(unreadable)])).toEqual([])
  })
})
