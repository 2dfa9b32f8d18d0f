import { USER_API, brief, project } from './support'

const COMPONENTS = {
  'User.vue': `<template>
  <p>É {{ data }} <!-- <script>useQuery({ queryFn</script> --></p>
</template>
<script lang="ts">
import { useQuery } from '@tanstack/vue-query'
</script>
<script setup lang="ts">
import { getUser } from './api'
const props = defineProps<{ id: number }>()
const { data } = useQuery({ queryFn: () => getUser(props.id) })
</script>
`,
  'User.svelte': `<svelte:head><script>var notOurs = <</script></svelte:head>
<script lang="ts">
  import { createQuery } from '@tanstack/svelte-query'
  import { getUser } from './api'
  let { id }: { id: number } = $props()
  const user = createQuery(() => ({ queryFn: () => getUser(id) }))
</script>
<p>{user.data}</p>
`,
  'user.svelte.ts': `import { getUser } from './api'
let id = $state(1)
export const user = () => createQuery(() => ({ queryFn: () => getUser(id) }))
export const next = () => id++
`,
  'user.astro': `---
import { getUser } from './api'
const { id } = Astro.params
await client.prefetchQuery({ queryFn: () => getUser(String(id)) })
---
<p>User</p>
`,
}
const app = (more = {}) => project({ 'package.json': {}, 'api.ts': USER_API, ...COMPONENTS, ...more })

test('list gives the queries of components at their true lines', () => {
  const { stdout, status } = app().run('list')
  expect(status).toBe(0)
  for (const place of ['User.vue:10', 'User.svelte:6', 'user.svelte.ts:3', 'user.astro:4'])
    expect(stdout).toContain(place)
  expect(stdout).toMatch(/'getUser', props\??\.id/)
})

test('check points into a component at what cannot be followed', () => {
  const stale = `<button on:click={() => page++}>Next</button>
<script>
  import { createQuery } from '@tanstack/svelte-query'
  import { getUser } from './api'
  export let id
  let page = 1
  const size = 10
  const once = createQuery({ queryFn: () => getUser(id) })
  const paged = createQuery({ queryFn: () => getUser(page) })
  const fixed = createQuery({ queryFn: () => getUser(size) })
  $: following = createQuery({ queryFn: () => getUser(id, page) })
</script>
`
  expect(brief(app({ 'Stale.svelte': stale }).json('check'))).toEqual([
    'error untracked-input Stale.svelte:8',
    'error untracked-input Stale.svelte:9',
    'warning split-key user.astro:4',
  ])
})

test("beside a nuxt.config, a file that imports nothing is Vue's", () => {
  const files = {
    'package.json': {},
    'use.ts': 'export const use = (getId) => useQuery({ queryFn: () => getUser(getId()) })',
  }
  const errorsWith = (more) =>
    brief(project({ ...files, ...more }).json('check')).filter((line) => line.startsWith('error'))
  expect(errorsWith({})).toEqual([])
  expect(errorsWith({ 'nuxt.config.ts': '' })).toEqual(['error untracked-input use.ts:1'])
})

test('eject writes guarded keys into the scripts, and leaves the markup', () => {
  const { run, read } = app()
  expect(run('eject', '--write').status).toBe(0)
  expect(read('User.vue')).toMatch(/^<template>\n {2}<p>É .*\$guard\(.*\$live\(\$vue,.*<\/script>\n$/s)
  expect(read('User.svelte')).toMatch(/_\$guard\(.*<\/script>\n<p>\{user\.data\}<\/p>\n$/s)
  const ejected = read('User.vue')
  run('eject', '--write')
  expect(read('User.vue')).toBe(ejected)
})

const withTemplate = (handler) => `<script setup lang="ts">
import { keyOf } from 'query-autokey'
import { getUser } from './api'
const key = keyOf(getUser)
</script>
<template><button @click="${handler}" /></template>
`

test('keyOf in a template is an error at its place, and eject leaves the file', () => {
  const source = withTemplate('refresh(keyOf(getUser))')
  const { json, run, read } = app({ 'Button.vue': source })
  expect(brief(json('check'))).toContain('error key-of-unsupported Button.vue:6')
  expect(run('eject', '--write').status).toBe(1)
  expect(read('Button.vue')).toBe(source)
})

test('eject keeps an import that only the template still uses, and does not call it unused', () => {
  const { json, read } = app({
    'Button.vue': withTemplate('getUser(1)'),
    'Other.vue': withTemplate('close()'),
  })
  const unused = brief(json('eject', '--write')).filter((line) => line.includes('left-unused'))
  expect(unused).toEqual(['warning left-unused Other.vue:3'])
  expect(read('Button.vue')).toContain('import { getUser }')
})
