import { code, either, joined, spell } from './spelling'

const IMPORTS = {
  '@tanstack/react-query': ['queryOptions', 'useInfiniteQuery', 'useQuery', 'skipToken'],
  react: ['useCallback', 'useMemo', 'useRef', 'useState'],
  './api': ['get', 'list', 'backend', 'apply', 'connect', 'later', 'wrap'],
  './clients': ['Connection', 'narrow', 'open', 'openAll', 'openMethods'],
  './settings': ['env', 'readSetting'],
  './hooks': [
    'hooks',
    'useApi',
    'useEcho',
    'useFilters',
    'useJwt',
    'useKeys',
    'useSession',
    'useStore',
    'useToken',
    'useValue',
  ],
}

/** The rules know these exports' names, which must stay free for locals. */
const ALIASES = { backend: 'api as backend', useRef: either('useRef', 'useRef as makeRef') }

const DECLARATIONS = {
  Tab: 'enum Tab { One, Two }',
  Axis: "enum Axis { Across = 'x', Back = -1 }",
  LIMIT: 'const LIMIT = 3',
  Sizes: 'const SMALL = 3\nnamespace Sizes { export const small = SMALL }',
  counter: 'let counter = 0',
}

/** The imports and declarations that `body` mentions. With all of them, compilers would read mostly these. */
export function preambleFor(body) {
  const words = new Set(spell(body).match(/\w+/g))
  const imports = Object.entries(IMPORTS).flatMap(([source, names]) => {
    const specifiers = names.filter((name) => words.has(name)).map((name) => ALIASES[name] ?? name)
    return specifiers.length > 0 ? [code`import { ${joined(specifiers)} } from '${source}'`] : []
  })
  const declarations = Object.keys(DECLARATIONS).filter((name) => words.has(name))
  return [...imports, ...declarations.map((name) => DECLARATIONS[name])].map((line) => [line, '\n'])
}
