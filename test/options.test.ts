import { compilers } from './support/compile'

describe.each(Object.keys(compilers))('with %s, a wrong option is refused', (compiler) => {
  test.each([
    [{ ignored: ['token'] }, '`ignored` is not valid in `options`. Fix: Did you mean `ignore`?'],
    [
      { targets: [{ name: 'a', infinit: true }] },
      '`infinit` is not valid in `targets[0]`. Fix: Did you mean `infinite`?',
    ],
    [{ diagnostics: { 'secret-key': 'off' } }, 'Did you mean `secret-in-key`?'],
    [{ diagnostics: { 'declared-later': 'off' } }, '`declared-later` is not valid in `diagnostics`.'],
    [{ diagnostics: { 'hidden-input': 'warning' } }, 'Set it to "off" or "warn" or "error".'],
    [{ targets: ['useAppQuery'] }, '`targets[0]` has a value that it cannot take. Fix: Set it to an object.'],
    [{ targets: [{}] }, '`targets[0].name` has a value'],
    [{ ignore: 'token' }, 'Set it to an array.'],
    [{ runtime: 'no' }, 'Set it to true or false.'],
    [{ root: null }, '`root` has a value'],
    [{ writtenKeys: 'leave' }, 'Set it to "complete" or "keep".'],
    [{ clients: 'useApi' }, '`clients` has a value'],
    [{ namespace: 1 }, '`namespace` has a value'],
  ])('%j, also in a file with no query', (options, message) => {
    const compile = () => compilers[compiler]('export const a = 1', 'a.ts', options)
    expect(compile).toThrow('[query-autokey/invalid-option]')
    expect(compile).toThrow(message)
  })
})
