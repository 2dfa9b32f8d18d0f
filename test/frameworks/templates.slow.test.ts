import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { installHost } from '../support/host'

let host
beforeAll(() => void (host = installHost('frameworks')))

test.each([
  ['Button.vue', '<script setup>', '<template><button @click="drop(keyOf(getUser))" /></template>', 32],
  ['Button.svelte', '<script>', '<button onclick={() => drop(keyOf(getUser))}>Drop</button>', 29],
])('keyOf in the template of %s fails the build, with its place and the fix', (name, tag, markup, column) => {
  mkdirSync(join(host, 'dist'), { recursive: true })
  writeFileSync(join(host, 'dist', name), `${tag}import { keyOf } from 'query-autokey'</script>\n${markup}`)
  const script = `
    import queryAutokey from 'query-autokey/vite'
    import { build } from 'vite'
    await build({ configFile: false, plugins: [queryAutokey()], build: { write: false, lib: { entry: 'dist/${name}', formats: ['es'] } } })`
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: host,
    encoding: 'utf8',
  })
  expect(status).toBe(1)
  expect(stderr).toMatch(
    new RegExp(`${name}:2:${column}: error: .*key-of-unsupported.*template.*Fix: Move it`),
  )
})
