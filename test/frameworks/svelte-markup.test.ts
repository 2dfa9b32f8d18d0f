// Without runes a `let` is state only if something changes it, and the markup may.
import { planProgram, resolveOptions } from '../../packages/core/src'
import { lowerProgram, parseModuleOrComponent } from '../../packages/text/src'

function codesFor(markup, script = '') {
  const code = `<script>
    import { createQuery } from '@tanstack/svelte-query'
    import { load } from './api'
    let size = 10
    const query = createQuery({ queryFn: () => load(size) })
    ${script}
  </script>
  ${markup}`
  const [path, options] = ['Rows.svelte', resolveOptions({})]
  const program = lowerProgram(parseModuleOrComponent(code, path), { code, options })
  return planProgram(program, { path, options, isDevelopment: false, code }).diagnostics.map(
    ({ code }) => code,
  )
}

test.each([
  '<p>{size}</p>',
  '<List {size} size={size} on:click={() => open(size)} />',
  '{#if size >= 10 && size !== 20}<input bind:value={other} />{/if}',
  '<button on:click={() => (other = 1)}>{size}</button>',
])('%s leaves it a constant', (markup) => expect(codesFor(markup)).toEqual([]))

test.each([
  ['<input bind:value={size} />', ''],
  ['<input bind:value="{size.rows}" />', ''],
  ['<List bind:size />', ''],
  ['<button on:click={() => size++} />', ''],
  ['<button on:click={() => { ({ size } = next()) }} />', ''],
  ['{#each size as row}<input bind:value={row.text} />{/each}', ''],
  ['', 'const grow = () => (size += 1)'],
  ['', 'const grow = () => (size.rows = 1)'],
  ['', '$: size = other'],
])('%s %s makes it state, which options that are built once cannot follow', (markup, script) =>
  expect(codesFor(markup, script)).toContain('untracked-input'),
)
