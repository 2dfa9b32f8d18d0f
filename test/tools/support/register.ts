// The tests of `query-autokey/register`, which run on each version of Node.
import { spawnSync } from 'node:child_process'
import { EXPECTED } from './app'
import { TS_CONFIG } from './runners'

const REGISTER = ['--import', 'query-autokey/register']
const TSX = ['--import', 'tsx']

const project = (type, files = {}, options = undefined) => ({
  'package.json': { name: 'app', type, 'query-autokey': options },
  'tsconfig.json': TS_CONFIG,
  ...files,
})

const KEY = `(id, password) => queryOptions({ queryFn: () => getUser(id, password) }).queryKey`
const PLAIN = {
  'esm.mjs': `import { queryOptions } from '@tanstack/react-query'\nexport const key = ${KEY}`,
  'imported.cjs': `const { queryOptions } = require('@tanstack/react-query')\nexports.key = ${KEY}
    exports.own = require('node:fs').readFileSync(__filename, 'utf8')
    exports.required = require('./required.cjs')`,
  'required.cjs': `const { queryOptions } = require('@tanstack/react-query')\nexports.key = ${KEY}`,
  'main.mjs': `import { readFileSync } from 'node:fs'
    import * as esm from './esm.mjs'
    import imported from './imported.cjs'
    const texts = [imported.own, readFileSync('esm.mjs', 'utf8')]
    console.log(JSON.stringify([[esm, imported, imported.required].map(({ key }) => key(7, 'a')), texts]))`,
}

export function testRegister(node, withProject) {
  function run(folder, args, changes) {
    const { NODE_ENV, NODE_OPTIONS, ...env } = process.env
    return spawnSync(node(), args, { cwd: folder, env: { ...env, ...changes }, encoding: 'utf8' })
  }
  function printed(...request) {
    const { stdout, stderr, status } = run(...request)
    expect({ stderr, status }).toEqual({ stderr: '', status: 0 })
    return JSON.parse(stdout)
  }

  test.each(['module', 'commonjs'])("before tsx, a %s package has the build's keys", (type) =>
    withProject(project(type), (folder) => {
      expect(printed(folder, [...REGISTER, ...TSX, 'src/main.ts'])).toEqual(EXPECTED)
      const command = ['node_modules/tsx/dist/cli.mjs', 'src/main.ts']
      expect(printed(folder, command, { NODE_OPTIONS: REGISTER.join(' ') })).toEqual(EXPECTED)
    }),
  )

  test('so has CommonJS that an ES module imports by name, which tsx reads by itself', () => {
    const files = { 'main.mts': "import { report } from './src/queries.tsx'\nconsole.log(report())" }
    return withProject(project('commonjs', files), (folder) => {
      expect(printed(folder, [...REGISTER, ...TSX, 'main.mts'])).toEqual(EXPECTED)
    })
  })

  test.each(['module', 'commonjs'])('after tsx, a %s package has them too', (type) =>
    withProject(project(type), (folder) => {
      expect(printed(folder, [...TSX, ...REGISTER, 'src/main.ts'])).toEqual(EXPECTED)
    }),
  )

  test('a loader that compiles a file out of its sight is refused, in either format', () => {
    const files = {
      ...PLAIN,
      'hooks.mjs': `import { open } from 'node:fs/promises'
        export async function load(url, context, next) {
          if (!url.endsWith('/esm.mjs')) return next(url, context)
          const file = await open(new URL(url))
          const source = (await file.readFile('utf8')).replace('const', 'var')
          await file.close()
          return { format: 'module', source, shortCircuit: true }
        }`,
      'import.mjs': "import { register } from 'node:module'\nregister('./hooks.mjs', import.meta.url)",
      'require.cjs': `const text = require('node:fs').readFileSync('required.cjs', 'utf8').replace('const', 'var')
        const { '.js': load } = require.extensions
        require.extensions['.js'] = (module, file) =>
          file.endsWith('required.cjs') ? module._compile(text, file) : load(module, file)`,
    }
    return withProject(project('module', files), (folder) => {
      for (const [flag, loader, main] of [
        ['--import', './import.mjs', 'esm.mjs'],
        ['--require', './require.cjs', 'imported.cjs'],
      ])
        expect(run(folder, [flag, loader, ...REGISTER, main])).toMatchObject({
          status: 1,
          stderr: expect.stringMatching(
            /Error: query-autokey\/register got .* after another loader.*List it first/,
          ),
        })
    })
  })

  test.each(['--import', '--require'])('alone by %s, it serves both formats and warns once', (flag) =>
    withProject(project('module', PLAIN), (folder) => {
      const { stdout, stderr } = run(folder, [flag, 'query-autokey/register', 'main.mjs'])
      expect(stderr.match(/^\S+(?=:2:\d+: warning: \[query-autokey\/secret-in-key)/gm)?.sort()).toEqual([
        'esm.mjs',
        'imported.cjs',
        'required.cjs',
      ])
      expect(JSON.parse(stdout)).toEqual([
        Array(3).fill(['getUser', 7, 'a']),
        [PLAIN['imported.cjs'], PLAIN['esm.mjs']],
      ])
    }),
  )

  test('it takes the options in package.json, and stops at an error', () => {
    const wrong = { 'wrong.mjs': "import { keyOf } from 'query-autokey'\nkeyOf(1 + 1)" }
    return withProject(project('module', { ...PLAIN, ...wrong }, { ignore: ['password'] }), (folder) => {
      expect(printed(folder, [...REGISTER, 'main.mjs'])[0]).toEqual(Array(3).fill(['getUser', 7]))
      expect(run(folder, [...REGISTER, 'wrong.mjs'])).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/wrong\.mjs:2:\d+: error: \[query-autokey\/key-of-unsupported/),
      })
    })
  })

  test.each(['module', 'commonjs'])('node --test has keys and true stacks in a %s package', (type) => {
    const spec = `import assert from 'node:assert'
import { test } from 'node:test'
import { queryOptions } from '@tanstack/react-query'
import { getUser } from './src/api'
const keyed = (user: { id: number }) => [queryOptions({ queryFn: () => getUser(user.id) }).queryKey, new Error().stack]
test('keys', () => {
  const [key, stack] = keyed({ id: 7 })
  assert.deepEqual(key, ['getUser', 7])
  assert.match(stack, /keys\\.test\\.ts:5:102/)
})`
    return withProject(project(type, { 'keys.test.ts': spec }), (folder) => {
      expect(run(folder, [...REGISTER, ...TSX, '--test', 'keys.test.ts'])).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/pass 1\b/),
      })
    })
  })

  return { run, printed, project, REGISTER }
}
