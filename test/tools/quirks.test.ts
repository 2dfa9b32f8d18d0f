// Ways in which one host differs from the rest.
import { readFileSync } from 'node:fs'
import { win32 } from 'node:path'
import { buildSync } from 'esbuild'
import { runNode, withApp } from './support/app'
import { specifierBetween } from '../../packages/bundlers/src/specifier'
import { root } from '../support/compile'

jest.setTimeout(300_000)

test('vue-loader shows a warning once, however many blocks the component has', () => {
  const files = {
    'Me.vue': `<script setup>
import { useQuery } from '@tanstack/vue-query'
import { me } from './me.js'
const props = defineProps(['password'])
const { data } = useQuery({ queryFn: () => me(props.password) })
</script>
<template><p>{{ data }}</p></template>`,
    'me.js': 'export const me = async (word) => word',
    'build.js': `const { VueLoaderPlugin } = require('vue-loader')
      require('webpack')({
        mode: 'development',
        entry: './Me.vue',
        externals: ['vue', '@tanstack/vue-query', 'query-autokey'],
        module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader' }] },
        plugins: [new VueLoaderPlugin(), require('query-autokey/webpack')()],
      }, (error, stats) => {
        const { errors, warnings } = stats.toJson()
        console.log(JSON.stringify([...errors, ...warnings].map(({ message }) => message)))
      })`,
  }
  return withApp(files, (folder) => {
    expect(JSON.parse(runNode(['build.js'], folder))).toEqual([
      expect.stringMatching(/Me\.vue:5:\d+: warning: \[query-autokey\/secret-in-key/),
    ])
    expect(readFileSync(`${folder}/dist/main.js`, 'utf8')).toContain('queryKey')
  })
})

test("esbuild says nothing of the bare import of a framework's types", () => {
  const entries = ['react', 'preact', 'vue', 'solid', 'svelte', 'angular', 'lit']
  const contents = entries.map((name) => `import 'query-autokey/${name}'`).join('\n')
  const { warnings } = buildSync({
    stdin: { contents, resolveDir: `${root}/test/tools` },
    bundle: true,
    write: false,
    logLevel: 'silent',
  })
  expect(warnings).toEqual([])
})

test('on Windows, the runtime on another drive is imported by its whole path', () => {
  expect(specifierBetween('C:\\lib\\a.ts', 'D:\\app\\index.mjs', win32)).toBe('D:/app/index.mjs')
  expect(specifierBetween('C:\\lib\\a.ts', 'C:\\app\\index.mjs', win32)).toBe('./../app/index.mjs')
})
