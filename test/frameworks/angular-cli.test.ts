import { spawnSync } from 'node:child_process'
import { root } from '../support/compile'

test("beside the Angular CLI's compiler, which reads from the disk, the esbuild adapter fails with the reason", () => {
  const script = `
    import { build } from 'esbuild'
    import queryAutokey from 'query-autokey/esbuild'
    const plugins = [queryAutokey(), { name: 'angular-compiler', setup() {} }]
    await build({ stdin: { contents: '' }, write: false, plugins })`
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: root,
    encoding: 'utf8',
  })
  expect(status).toBe(1)
  expect(stderr).toMatch(/unsupported-adapter.*Angular CLI.*Fix:/)
})
