/**
 * Ways to break a rule on purpose, to show that the search would notice. Options go `everywhere`, to one compiler or to
 * the `other` spelling. `disguise` changes the source so that a rule misses it, and `edit` changes the output.
 */
export const SABOTAGE = {
  none: {},
  'drops a capture': { everywhere: { ignore: ['mode'] } },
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
}
