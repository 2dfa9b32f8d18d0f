import { gzipSync } from 'node:zlib'
import { hashKey } from '@tanstack/query-core'
import { buildSync } from 'esbuild'
import { load } from './compilers'
import { type Figure, ROOT, race, times } from './measure'

const runtime = load('query-autokey') as { $key: (front: unknown[]) => unknown[] }

const ARGUMENTS: Record<string, unknown[]> = {
  'an id': [42],
  'a filter object': [{ page: 2, sort: { field: 'title', order: 'ASC' }, tags: ['a', 'b'], isDraft: false }],
  '100 rows': [times(100, (id) => ({ id, name: `Row ${id}`, isDone: id % 2 === 0 }))],
}

export function measureKeys(): Figure[] {
  return Object.entries(ARGUMENTS).map(([name, args]) => {
    const key = runtime.$key(['list', ...args])
    if (key[1] !== args[0]) throw new Error(`The key holds a copy of ${name}.`)
    const calls = Math.ceil(1e6 / hashKey(key).length)
    const repeat = (work: () => unknown) => (): void => {
      for (let call = 0; call < calls; call++) work()
    }
    const [ours, baseline] = race(15, [
      repeat(() => runtime.$key(['list', ...args])),
      repeat(() => hashKey(key)),
    ])
    return { measure: `building a key of ${name}, against \`hashKey\``, value: ours / baseline, target: 0.5 }
  })
}

function kilobytesOf(names: string[]): number {
  const stdin = {
    contents: `import { ${names.join()} } from 'query-autokey'; use(${names.join()})`,
    resolveDir: ROOT,
  }
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles
  return gzipSync(bundle?.contents ?? '', { level: 9 }).length / 1000
}

export function measureSize(): Figure[] {
  // A production build calls none of these: `keyOf` is compiled away, and the others make development reports.
  const names = Object.keys(runtime).filter((name) => !['keyOf', '$register', '$reportOpaque'].includes(name))
  const sets = {
    'every helper, `identify` and `unkeyed`': names.filter((name) => name !== 'requireKeys'),
    'the same and `requireKeys`': names,
  }
  return Object.entries(sets).map(([title, set]) => ({
    measure: `the runtime in kB, minified and gzipped: ${title}`,
    value: kilobytesOf(set),
    target: 1.5,
  }))
}
