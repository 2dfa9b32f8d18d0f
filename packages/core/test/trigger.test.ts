import { resolveOptions } from '../src/options'
import { targets } from '../src/rules'
import { triggerPattern, triggerWords, wordFinder } from '../src/trigger'

const options = resolveOptions({ targets: [{ name: 'api.$get' }, { name: 'useDataURL' }] })
const verdicts = (code) => [wordFinder(triggerWords(options))(code), triggerPattern(options).test(code)]

test('every call that needs no `queryFn` is a trigger word', () => {
  const positional = [...targets.functions, ...targets.methods].filter(([, rule]) => rule.isPositional)
  expect(triggerWords(options)).toEqual(expect.arrayContaining(positional.map(([name]) => name)))
})

test.each(['{ queryFn }', 'keyOf', 'useQueryClient(); useQuery([], f)', 'api.$get([], f)', 'useDataURL()'])(
  '`%s` is looked at',
  (code) => expect(verdicts(code)).toEqual([true, true]),
)

test.each(['', 'useQueryClient()', 'mutationFn', 'keyOfRow', 'api.get()'])('`%s` is skipped', (code) =>
  expect(verdicts(code)).toEqual([false, false]),
)
