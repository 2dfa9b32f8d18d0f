import { adopted } from './adopting'
import { brief } from './support'

const head = (adapter, ...names) =>
  `import { ${names.join(', ')} } from '@tanstack/${adapter}'\nimport { count, getUser } from './api'\n`
const VUE = `${head('vue-query', 'useQuery')}import { computed, ref } from 'vue'\n`
const vue = (options) => `${VUE}export const use = (id, props) => useQuery(${options})\n`
const angular = (
  key,
) => `${head('angular-query-experimental', 'injectQuery')}import { inject, input } from '@angular/core'
import { lastValueFrom } from 'rxjs'
import { Ships } from './ships'
export class Page {
  ships = inject(Ships)
  id = input.required<number>()
  org = input.required<number>()
  ship = injectQuery(() => ({ queryKey: ${key}, queryFn: () => lastValueFrom(this.ships.get(this.id())) }))
  saved() { this.client.invalidateQueries({ queryKey: ['ship'] }) }
}
`

test.each([
  ['vue', 'a.ts', vue("{ queryKey: ['user', id], queryFn: () => getUser(id.value) }")],
  ['vue', 'a.ts', vue("{ queryKey: computed(() => ['user', props.id]), queryFn: () => getUser(props.id) }")],
  [
    'vue',
    'a.ts',
    vue("computed(() => ({ queryKey: ['user', id.value], queryFn: () => getUser(id.value) }))"),
  ],
  [
    'vue',
    'a.vue',
    `<script setup lang="ts">\n${VUE}const props = defineProps<{ id: string }>()\nconst org = ref(route.params.org)\nuseQuery({ queryKey: computed(() => ['user', props.id, org.value]), queryFn: () => getUser(props.id, org.value) })\n</script>`,
  ],
  [
    'solid',
    'a.ts',
    `${head('solid-query', 'useQuery')}export const use = (props) => useQuery(() => ({ queryKey: ['user', props.id], queryFn: () => getUser(props.id) }))`,
  ],
  [
    'svelte',
    'a.svelte',
    `<script lang="ts">\n${head('svelte-query', 'createQuery')}let { id } = $props()\nconst user = createQuery(() => ({ queryKey: ['user', id], queryFn: () => getUser(id) }))\n</script>`,
  ],
  [
    'lit',
    'a.ts',
    `${head('lit-query', 'createQueryController')}export class A extends LitElement { user = createQueryController(this, () => ({ queryKey: ['user', this.id], queryFn: () => getUser(this.id) })) }`,
  ],
  ['angular', 'a.ts', angular("['ship', this.id()]")],
])('in %s, a key that follows its inputs goes: %#', (name, file, code) => {
  const { read, counts, setup, json } = adopted({ [file]: code })
  expect(counts).toEqual({ deleted: 1, under: 0, left: 0 })
  expect(read(file)).not.toMatch(/queryKey: (?!keyOf)/)
  expect(setup.flatMap(({ lines }) => lines)).toContain(`import 'query-autokey/${name}'`)
  expect(brief(json('check'))).toEqual([])
})

test.each([
  [vue("{ queryKey: ['user', id.value], queryFn: () => getUser(id.value) }"), 'only once'],
  [vue("{ queryKey: ['user', props.id], queryFn: () => getUser(props.id) }"), 'only once'],
  [vue("{ queryKey: ['user', props.org, id], queryFn: () => getUser(id.value) }"), 'only once'],
  [vue("{ queryKey: ['count', id], queryFn: count }"), 'holds `id`'],
  [vue("{ queryKey: ['user'], queryFn: () => getUser(id.value) }"), 'reads `id.value`'],
  [
    `${vue("{ queryKey: ['user', id], queryFn: () => getUser(id.value) }")}export function save(client, id) { const key = ['user', id.value]; return () => client.setQueryData(key, 1) }`,
    'an earlier value',
  ],
])('a key stays where a generated one would follow other inputs: %#', (code, reason) => {
  expect(adopted({ 'a.ts': code }).left.map((it) => it.reason)).toEqual([expect.stringContaining(reason)])
})

test('a signal that only the key held stays in it', () => {
  expect(adopted({ 'a.ts': angular("['ship', this.org(), this.id()]") }).read('a.ts')).toContain(
    "under('ship', this.org())",
  )
})

test('in a component, a ref in a filter is opened, and what the markup uses stays', () => {
  const { read } = adopted({
    'a.vue': `<template>{{ WORD }}</template>
<script setup lang="ts">
${VUE}const WORD = 'user'
const id = ref(1)
useQuery({ queryKey: [WORD, id], queryFn: () => getUser(id.value) })
const saved = () => client.invalidateQueries({ queryKey: [WORD, id] })
</script>
`,
  })
  expect(read('a.vue')).toContain('keyOf(() => getUser(id.value))')
  expect(read('a.vue')).toContain("const WORD = 'user'")
})
