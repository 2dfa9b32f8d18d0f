import { ESLINTS, codesOf, lintAll } from './lint'

jest.setTimeout(300_000)

const IMPORT = "import { unkeyed } from 'query-autokey'"

// `¦` marks where the message belongs. The text before the scripts moves every offset, by units of UTF-16.
const vue = (imports, value) => `<template><p>😀 {{ data }}</p></template>
<script lang="ts">export const name = 'me'</script>
<script setup lang="ts">
${imports}import { useQuery } from '@tanstack/vue-query'
const props = defineProps<{ password: string }>()
const { data } = useQuery({ queryFn: () => me(${value}) })
</script>
`

const svelte = (imports, value) => `<p>😀 {query.data}</p>
<script module>export const name = 'me'</script>
<script lang="ts">
  ${imports}import { createQuery } from '@tanstack/svelte-query'
  let { password }: { password: string } = $props()
  const query = createQuery(() => ({ queryFn: () => me(${value}) }))
</script>
`

const components = [
  {
    filename: 'A.vue',
    marked: vue('', '¦props.password'),
    mended: vue(`${IMPORT}\n`, 'unkeyed(props.password)'),
  },
  {
    filename: 'A.svelte',
    marked: svelte('', '¦password'),
    mended: svelte(`${IMPORT}\n  `, 'unkeyed(password)'),
  },
].map((component, index) => ({ ...component, index, code: component.marked.replace('¦', '') }))

describe.each(Object.entries(ESLINTS))('ESLint %s', (_, eslint) => {
  let results
  beforeAll(() => {
    results = lintAll(components, eslint)
  })

  test.each(components)('reports in $filename at the position in the file', ({ marked, index }) => {
    const lines = marked.slice(0, marked.indexOf('¦')).split('\n')
    expect(codesOf(results[index])).toEqual(['secret-in-key'])
    expect(results[index][0]).toMatchObject({ line: lines.length, column: lines.at(-1).length + 1 })
  })

  test.each(components)(
    'mends $filename, with the import in the script of the query',
    ({ mended, index }) => {
      expect(results[index][0].suggestions).toMatchObject([{ output: mended, after: [] }])
    },
  )
})
