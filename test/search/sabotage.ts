/**
 * Ways to break a rule on purpose, to show that the search would notice. Options go `everywhere`, to one compiler or to
 * the `other` spelling. `disguise` changes the source so that a rule misses it, and `edit` changes the output.
 * `editRuntime` changes the runtime before it is compiled loosely.
 */
export const SABOTAGE = {
  none: {},
  'drops a capture': {
    edit: (code) => code.replace(/\w*\$key\(/g, '((front, _, end) => $&front, [], end))('),
  },
  'gives SWC other ids': { swc: { root: 'src' } },
  'gives Babel other ids': { babel: { root: 'src' } },
  'lets a key throw': {
    edit: (code) => code.replace(/\$(read|receiver)\(\s*\(\)\s*=>/g, '((read) => read())(() =>'),
  },
  'hashes the spelling': { other: { root: 'src' } },
  'guesses from a name': { other: { ignore: ['params', 'options', 'client', 'api', 'token'] } },
  'keys the state that a function sets': {
    disguise: (source) => source.replaceAll('useState([])', 'useState([]).slice()'),
  },
  'overlooks a secret field': { disguise: (source) => source.replaceAll('password:', 'word:') },
  'keeps quiet about a secret': { everywhere: { diagnostics: { 'secret-in-key': 'off' } } },
  'adds to a written key': { edit: (code) => code.replace(/["']written["'],/, '$& 0,') },
  'takes a held value for another': { disguise: (source) => source.replaceAll('wrap([', 'wrap([mode, ') },
  'completes no written key': { edit: (code) => code.replace(/\.\.\.\w*\$missing\(/g, '...(() => [])(') },
  'digests no capture': { edit: (code) => code.replace(/\w*\$secret\(/g, '(') },
  'spreads a Set in the runtime': {
    editRuntime: (code) => code.replace(/Array\.from\((.*)\);/, '[...($1)];'),
  },
  'keeps quiet about a hidden input': { everywhere: { diagnostics: { 'hidden-input': 'off' } } },
  'keeps quiet about a position': { everywhere: { diagnostics: { 'key-position': 'off' } } },
  'keeps quiet about the server': { everywhere: { diagnostics: { 'server-or-browser': 'off' } } },
}
