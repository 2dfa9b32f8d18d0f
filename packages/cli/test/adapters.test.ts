import { USER_API, findingsIn, project } from './support'

test("Solid's second argument is a client, wherever the options are written", () => {
  const code = `import { useQuery } from '@tanstack/solid-query'
import { getUser } from './api'
export function User(props, shared) {
  const options = () => ({ queryFn: () => getUser(props.id) })
  useQuery(options, () => shared)
  useQuery(() => ({ queryFn: () => getUser(props.id) }), () => props.cache)
  useQuery(() => ({ queryKey: ['user', props.id], queryFn: () => getUser(props.id) }), () => shared)
}
`
  expect(findingsIn({ 'api.ts': USER_API, 'User.tsx': code })).toEqual([])
})

test("a Svelte component's `let` is state only if its markup changes it", () => {
  const codesWith = (markup) => {
    const code = `<script>
  import { createQuery } from '@tanstack/svelte-query'
  import { getUser } from './api'
  let id = 1
  const user = createQuery({ queryFn: () => getUser(id) })
</script>
${markup}`
    return project({ 'api.ts': USER_API, 'User.svelte': code })
      .json('check')
      .findings.map(({ code }) => code)
  }
  expect(codesWith('<p>{id}</p>')).toEqual([])
  expect(codesWith('<input bind:value={id} />')).toEqual(['untracked-input'])
})
