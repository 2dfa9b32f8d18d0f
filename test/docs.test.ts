// docs/examples.ts, beside this file, says how to write an example.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { resolveOptions } from '../packages/core/src'
import { examples } from './docs/examples'
import { anchorsOf, pages, readPage, relativeLinksOf } from './docs/pages'
import { callsOf } from './docs/run'
import { root } from './support/compile'
import { compileAllWithSwc, compileWithBabel } from './support/diagnostics'

const compileAll = {
  babel: (jobs) => jobs.map(compileWithBabel),
  swc: (jobs) =>
    compileAllWithSwc(jobs).map(({ output, warnings, error = '' }) => ({
      output,
      diagnostics: warnings + error,
    })),
}

/** A wrong option has no position, and is marked on an example's first line. SWC repeats some reports. */
function raisedIn(diagnostics) {
  const reports = diagnostics.matchAll(/(?:(\d+):\d+: (error|warning): )?\[query-autokey\/([a-z-]+)\]/g)
  return new Set([...reports].map(([, line = 1, level = 'error', code]) => `${line} ${level} ${code}`))
}

describe.each(Object.keys(compileAll))('compiled by %s', (compiler) => {
  let results
  beforeAll(() => {
    results = compileAll[compiler](examples)
  })
  const numbered = examples.map((example, index) => ({ ...example, index }))

  test.each(numbered)('$place raises the diagnostics that it shows, and no others', ({ marks, index }) => {
    const shown = marks.map(({ line, level, code }) => `${line} ${level} ${code}`)
    expect(raisedIn(results[index].diagnostics)).toEqual(new Set(shown))
  })

  test.each(numbered.filter(({ isPair }) => isPair))(
    '$place runs as it says',
    ({ after, filename, index }) => {
      expect({ after, compiled: results[index].output }).toEqual({
        after: expect.any(String),
        compiled: expect.any(String),
      })
      const [actual, promised] = callsOf([results[index].output, after], filename)
      expect(promised).not.toEqual([])
      expect(actual).toEqual(promised)
    },
  )
})

test.each(['README.md', 'docs/keys.md', 'docs/invalidation.md', 'docs/adopting.md', 'docs/options.md'])(
  '%s has a before-and-after example',
  (page) => {
    expect(examples.filter(({ place, after }) => place.startsWith(page) && after)).not.toEqual([])
  },
)

describe('docs/diagnostics.md', () => {
  const rules = JSON.parse(readFileSync(join(root, 'packages/rules/diagnostics.json'), 'utf8'))
  const levels = Object.entries(rules).map(([code, { level }]) => `${level} ${code}`)

  test('has a section for each code and no other, under its level', () => {
    const sections = readPage('docs/diagnostics.md').split(/^## /m)
    const documented = Object.entries({ error: 'Errors', warning: 'Warnings' }).flatMap(([level, title]) => {
      const section = sections.find((text) => text.startsWith(title))
      return [...section.matchAll(/^### `(.*)`/gm)].map(([, code]) => `${level} ${code}`)
    })
    expect(documented.sort()).toEqual(levels.toSorted())
  })

  // Code that is too complex is too long to print. limits.test.ts generates it.
  test('has an example of each code but too-complex', () => {
    const marks = examples
      .filter(({ place }) => place.startsWith('docs/diagnostics.md'))
      .flatMap(({ marks }) => marks)
    const shown = marks.map(({ level, code }) => `${level} ${code}`)
    expect(levels.filter((entry) => !shown.includes(entry))).toEqual(['error too-complex'])
  })
})

test('docs/options.md lists each option and no other, with its default', () => {
  const rows = readPage('docs/options.md').matchAll(/^\| \[`(\w+)`\]\S* +\| `(.*?)`/gm)
  const documented = Object.fromEntries([...rows].map(([, name, value]) => [name, JSON.parse(value)]))
  expect(documented).toEqual(resolveOptions({}))
})

test.each([...pages, 'CHANGELOG.md'])('the relative links of %s resolve', (page) => {
  const broken = relativeLinksOf(page).filter((link) => {
    const [path, anchor] = link.split('#')
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(root, target))) return true
    return anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor)
  })
  expect(broken).toEqual([])
})
