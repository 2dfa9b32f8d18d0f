import { ESLINTS, codesOf, lintAll } from './lint'

jest.setTimeout(300_000)

const THEIRS = '@tanstack/query/exhaustive-deps'
const file = (body) => `
import { useInfiniteQuery, useQuery } from '@tanstack/react-query'
import { under, unkeyed } from 'query-autokey'
import { list } from './api'
export function useRows(org, page) { ${body} }`

// The body of a hook, what TanStack's config says alone, and what is said with ours after it.
const cases = [
  ['useQuery({ queryFn: () => list(page) })', [], []],
  ['useQuery({ queryKey: [], queryFn: () => list(page) })', [THEIRS], []],
  ["useQuery({ queryKey: under('rows', org), queryFn: () => list(page) })", [THEIRS], []],
  ["useQuery({ queryKey: ['rows'], queryFn: () => list(unkeyed(page)) })", [THEIRS], []],
  ["useQuery({ queryKey: ['rows'], queryFn: () => list(page) })", [THEIRS], ['key-completed']],
  [
    'const { data, ...rest } = useQuery({ queryFn: () => list(page) })',
    ['@tanstack/query/no-rest-destructuring'],
    ['@tanstack/query/no-rest-destructuring'],
  ],
]

test.each(Object.entries(ESLINTS))(
  "in ESLint %s, `recommended` replaces TanStack's exhaustive-deps and keeps its other rules",
  (_, eslint) => {
    const jobs = cases.flatMap(([body]) =>
      ['alone', 'before ours'].map((tanstack) => ({ code: file(body), filename: 'a.js', tanstack })),
    )
    expect(lintAll(jobs, eslint).map(codesOf)).toEqual(cases.flatMap(([, ...said]) => said))
  },
)
