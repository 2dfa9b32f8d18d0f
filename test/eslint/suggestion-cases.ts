// Each case is a title, the source, and the output of each suggestion of its first message, in order.
const IMPORT = "import { unkeyed } from 'query-autokey'\n"
const hook = (...lines) => `function use(a, b) {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`
const query = (call, key = '') => `useQuery({ ${key && `queryKey: ${key}, `}queryFn: () => ${call} })`
const wrapped = (...lines) => IMPORT + hook(...lines)
const plain = (title, code, ...outputs) => ({ title, code, outputs, filename: 'a.js' })
const inFile = (filename, ...rest) => ({ ...plain(...rest), filename })
const secret = (value) => `const use = (password) => ${query(`me(${value})`)}`

const wrapping = [
  plain(
    'wraps every use, a shorthand too',
    hook('const { password } = a', query('me(password, { password })')),
    wrapped('const { password } = a', query('me(unkeyed(password), { password: unkeyed(password) })')),
  ),
  plain(
    'wraps the field and not its object',
    hook(query('me(a.id, a?.accessToken)')),
    wrapped(query('me(a.id, unkeyed(a?.accessToken))')),
  ),
  plain('wraps a receiver', hook(query('a.seats(b)')), wrapped(query('unkeyed(a).seats(b)'))),
  plain('cuts no optional chain', hook(query('a?.api.seats(b)'))),
  plain(
    'leaves the uses outside the query',
    hook('log(a.password)', query('me(a.password)')),
    wrapped('log(a.password)', query('me(unkeyed(a.password))')),
  ),
  inFile('a.ts', 'keeps a type assertion', secret('password!'), IMPORT + secret('unkeyed(password)!')),
]

const importing = [
  plain(
    'joins an import of the package',
    `import { keyOf } from 'query-autokey'\n${secret('password')}`,
    `import { keyOf, unkeyed } from 'query-autokey'\n${secret('unkeyed(password)')}`,
  ),
  plain(
    'uses an alias that is there',
    `import { unkeyed as skip } from 'query-autokey'\n${secret('password')}`,
    `import { unkeyed as skip } from 'query-autokey'\n${secret('skip(password)')}`,
  ),
  inFile(
    'a.ts',
    'joins no import of types',
    `import type { A } from 'query-autokey'\n${secret('password')}`,
    `${IMPORT}import type { A } from 'query-autokey'\n${secret('unkeyed(password)')}`,
  ),
  plain(
    'avoids a name that is taken',
    `let unkeyed\n${secret('password')}`,
    `import { unkeyed as unkeyed2 } from 'query-autokey'\nlet unkeyed\n${secret('unkeyed2(password)')}`,
  ),
  plain(
    'stays below a directive and above a doc comment, in the style of the file',
    `"use client";\r\n/** Me. */\r\n${secret('password')};`,
    `"use client";\r\nimport { unkeyed } from "query-autokey";\r\n/** Me. */\r\n${secret('unkeyed(password)')};`,
  ),
  plain(
    'stays below a shebang and a pragma',
    `#!/usr/bin/env node\n// @ts-nocheck\n${secret('password')}`,
    `#!/usr/bin/env node\n// @ts-nocheck\n${IMPORT}${secret('unkeyed(password)')}`,
  ),
  plain(
    'requires in CommonJS',
    `${secret('password')}\nmodule.exports = use`,
    `const { unkeyed } = require('query-autokey')\n${secret('unkeyed(password)')}\nmodule.exports = use`,
  ),
]

const reading = [
  plain(
    "calls a hook's function above the query",
    hook('const { toParams } = useFilters()', query('find(toParams())')),
    hook('const { toParams } = useFilters()', 'const params = toParams()', query('find(params)')),
    wrapped('const { toParams } = useFilters()', query('find(unkeyed(toParams)())')),
  ),
  plain(
    'starts no promise in the render',
    hook('const { toParams } = useFilters()', 'useQuery({ queryFn: async () => find(await toParams()) })'),
    wrapped(
      'const { toParams } = useFilters()',
      'useQuery({ queryFn: async () => find(await unkeyed(toParams)()) })',
    ),
  ),
  plain(
    'moves no read of a ref that the function sets',
    hook('const last = useRef()', query('find(last.current).then((row) => (last.current = row))')),
    wrapped(
      'const last = useRef()',
      query('find(unkeyed(last.current)).then((row) => (last.current = row))'),
    ),
  ),
  plain(
    'reads a ref above the query and its comment',
    hook(
      'const pageRef = useRef()',
      '// Rows.',
      `return ${query('list(pageRef.current.n, pageRef.current)')}`,
    ),
    hook(
      'const pageRef = useRef()',
      'const page = pageRef.current',
      '// Rows.',
      `return ${query('list(page.n, page)')}`,
    ),
    wrapped(
      'const pageRef = useRef()',
      '// Rows.',
      `return ${query('list(unkeyed(pageRef.current).n, unkeyed(pageRef.current))')}`,
    ),
  ),
  plain(
    'reads a store',
    `import { store } from './store'\n${hook(query('find(store.getState().text)'))}`,
    `import { store } from './store'\n${hook('const state = store.getState()', query('find(state.text)'))}`,
    `${IMPORT}import { store } from './store'\n${hook(query('find(unkeyed(store).getState().text)'))}`,
  ),
  plain(
    'gives an arrow a block, and the value a free name',
    `const use = () => ${query('search(location.search)')}`,
    `const use = () => {\n  const search2 = location.search\n  return ${query('search(search2)')}\n}`,
    `${IMPORT}const use = () => ${query('search(unkeyed(location.search))')}`,
  ),
  plain(
    'reads two items into two names',
    hook(query('find(localStorage.getItem(a), localStorage.getItem(b))')),
    hook('const item = localStorage.getItem(a), item2 = localStorage.getItem(b)', query('find(item, item2)')),
    wrapped(query('find(unkeyed(localStorage).getItem(a), unkeyed(localStorage).getItem(b))')),
  ),
  plain(
    "moves no read of the function's own variable",
    hook(query('all(a.map((name) => localStorage.getItem(name)))')),
    wrapped(query('all(a.map((name) => unkeyed(localStorage).getItem(name)))')),
  ),
  plain(
    'moves no read to where it would run only once',
    query('find(location.search)'),
    IMPORT + query('find(unkeyed(location.search))'),
  ),
  plain(
    'moves no read out of a memoised function',
    hook('const load = useCallback(() => find(location.search), [])', query('load()')),
    wrapped('const load = useCallback(() => find(unkeyed(location.search)), [])', query('load()')),
  ),
]

const declaring = [
  plain(
    'moves a declaration with its comments',
    hook(
      `const rows = ${query('list(page)')}`,
      '// From the URL.',
      'const { page } = usePage(a) // from 1',
      'return rows',
    ),
    hook(
      '// From the URL.',
      'const { page } = usePage(a) // from 1',
      `const rows = ${query('list(page)')}`,
      'return rows',
    ),
    wrapped(
      `const rows = ${query('list(unkeyed(page))')}`,
      '// From the URL.',
      'const { page } = usePage(a) // from 1',
      'return rows',
    ),
  ),
  plain(
    "moves none that needs the query's result",
    hook('const next = () => rows.next', `const rows = ${query('list(page)')}`, 'const page = next()'),
    wrapped(
      'const next = () => rows.next',
      `const rows = ${query('list(unkeyed(page))')}`,
      'const page = next()',
    ),
  ),
  plain(
    'moves none past its guard',
    hook(query('list(page)'), 'if (!a) return', 'const page = a.page'),
    wrapped(query('list(unkeyed(page))'), 'if (!a) return', 'const page = a.page'),
  ),
]

const adding = [
  ['list(a, b.id)', "['rows']", "['rows', a, b?.id]"],
  ['list(a)', "['rows', /* all */ ]", "['rows', a, /* all */ ]"],
  ['list(a[0])', "[('rows')]", "[('rows'), a?.[0]]"],
  ['(a ? list() : all())', "['rows']", "['rows', !!a]"],
  ['list(a)', "'rows'", "['rows', a]"],
  ['list(a)', 'keys.all', '[...keys.all, a]'],
  ['list(a)', 'b ?? keys.all', '[...(b ?? keys.all), a]'],
].map(([call, key, added]) =>
  plain(`makes ${key} ${added}`, hook(query(call, key)), hook(query(call, added))),
)

const positional = [
  plain(
    'spreads a factory that stands before the function, and adds no field of an added object',
    hook('useQuery(keys.all(), () => list(a, a.id))'),
    hook('useQuery([...keys.all(), a], () => list(a, a.id))'),
  ),
  plain('spreads no constant there, which may be a string', hook('useQuery(ROWS, () => list(a))')),
]

export const cases = [...wrapping, ...importing, ...reading, ...declaring, ...adding, ...positional]
