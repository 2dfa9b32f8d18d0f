import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { installHost } from '../support/host'
import { DIALECTS, OLDER_VUE, SVELTE_5, frameworkCases } from './frameworks'
import { compareWithLibrary, expectSameTypes } from './parity'
import { formats, installed, typeCheck } from './project'

// A project of its own, so that the matrix can install at the same time.
let host
beforeAll(() => {
  host = installHost('framework-types')
})
const hosted = (name) => realpathSync(join(host, 'node_modules', name))

const packagesWith = (library, folder = `@tanstack/${library}`) => ({
  ...Object.fromEntries(['vue', 'svelte', 'lit', '@angular/core'].map((name) => [name, hosted(name)])),
  [`@tanstack/${library}`]: hosted(folder),
})

// Some frameworks' own declarations need more than this app has.
const compilerOptions = { skipLibCheck: true }

describe.each([
  ...Object.entries(DIALECTS).map(([name, dialect]) => [
    name,
    'newest',
    `@tanstack/${dialect.library}`,
    dialect,
  ]),
  ['vue', '6', 'vue-query-5.62', OLDER_VUE],
  ['solid', '6', 'solid-query-5.90', DIALECTS.solid],
  ['svelte5', '6', 'svelte-query-5', SVELTE_5],
  ['angular', '6', 'angular-query-5.90', DIALECTS.angular],
])('%s on TypeScript %s (%s)', (name, typescript, folder, dialect) => {
  let result
  beforeAll(() => {
    result = compareWithLibrary({
      entry: `query-autokey/${name.replace(/\d/, '')}`,
      ...frameworkCases(name, dialect),
      typescript: installed(`typescript-${typescript}`),
      packages: packagesWith(dialect.library, folder),
      compilerOptions,
    })
  })

  test('calls compile with and without keys', () => {
    expect([...result.errorsAlone, ...result.errors]).toEqual([])
  })
  test('keyed calls export the types that the library alone gives', () => expectSameTypes(result.keyedTypes))
  test('deleting the keys changes no exported type', () => expectSameTypes(result.keylessTypes))
})

test('vue-query 4, whose keys are optional already, is told that it is too old for the import', () => {
  const { errors } = typeCheck({
    typescript: installed('typescript-newest'),
    format: formats.bundler,
    packages: packagesWith('vue-query', 'vue-query-4'),
    files: { 'setup.ts': "import 'query-autokey/vue'" },
    compilerOptions,
  })
  expect(errors).toContain('query-autokey/vue needs @tanstack/vue-query 5.62 or later')
})

const COMPONENTS = {
  vue: (field) => `<script setup lang="ts">
import { useQuery } from '@tanstack/vue-query'
import { getUser } from './api.js'
const props = defineProps<{ id: number }>()
const { data } = useQuery({ queryFn: () => getUser(props.id) })
</script>
<template>{{ data?.${field} }}</template>`,
  svelte: (field) => `<script lang="ts">
import { createQuery } from '@tanstack/svelte-query'
import { getUser } from './api.js'
const { id }: { id: number } = $props()
const user = createQuery(() => ({ queryFn: () => getUser(id) }))
</script>
{user.data?.${field}}`,
}

test.each([
  ['vue-tsc', 'vue', ['bin/vue-tsc.js']],
  ['svelte-check', 'svelte', ['bin/svelte-check', '--output', 'machine', '--tsconfig', 'tsconfig.json']],
])('%s types the data of a keyless query in a template', (checker, name, [bin, ...args]) => {
  const { errors } = typeCheck({
    command: [join(hosted(checker), bin), ...args],
    format: formats.bundler,
    packages: packagesWith(`${name}-query`),
    files: {
      'setup.ts': `import 'query-autokey/${name}'`,
      [`Right.${name}`]: COMPONENTS[name]('name'),
      [`Wrong.${name}`]: COMPONENTS[name]('age'),
    },
    compilerOptions,
  })
  const reported = errors.split('\n').filter((line) => /error TS| ERROR /.test(line))
  expect(reported).toEqual([expect.stringMatching(/Wrong\..*Property 'age' does not exist on type 'User'/)])
})
