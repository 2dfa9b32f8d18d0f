// Each fault is put into the real command by a module that is loaded first, so that root meets it too.
import { spawnSync } from 'node:child_process'
import { chmodSync, linkSync, lstatSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { COMMAND, brief, project } from './support'

const NAMES = ['a.ts', 'b.ts', 'c.ts']
const source = (name, command) => `import { useQuery } from '@tanstack/react-query'
import { ${name} } from 'api'
export const use = (id) => useQuery({ ${command === 'adopt' ? `queryKey: ['of ${name}', id], ` : ''}queryFn: () => ${name}(id) })
`

describe.each(['adopt', 'eject'])('%s --write', (command) => {
  const before = NAMES.map((name) => source(name[0], command))
  const start = (more = {}) => {
    const app = project({ ...Object.fromEntries(NAMES.map((name, index) => [name, before[index]])), ...more })
    /** Runs `fault` just before the nth call of that function of `fs`. */
    const runWith = (method, nth, fault) => {
      const preload = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module'
        const real = fs.${method}; let calls = 0
        fs.${method} = (...args) => { if (++calls === ${nth}) { ${fault} } return real(...args) }
        syncBuiltinESMExports()`
      const args = [
        '--import',
        `data:text/javascript,${encodeURIComponent(preload)}`,
        COMMAND,
        command,
        '--write',
      ]
      return spawnSync(process.execPath, args, { cwd: app.folder, encoding: 'utf8' })
    }
    return { ...app, runWith, texts: () => NAMES.map(app.read), listing: () => readdirSync(app.folder) }
  }
  const KILL = "process.kill(process.pid, 'SIGKILL')"

  test.each([
    ['chmodSync', 1],
    ['renameSync', 2],
  ])('keeps an edit that is saved during the run, at %s', (method, nth) => {
    const { runWith, texts, listing } = start()
    const { status, stdout } = runWith(method, nth, "fs.appendFileSync('c.ts', '// saved')")
    expect({ status, stdout }).toEqual({
      status: 1,
      stdout: expect.stringMatching(/c\.ts:1:1.*changed-file/),
    })
    expect(texts()).toEqual([before[0], before[1], `${before[2]}// saved`])
    expect(listing()).toEqual(NAMES)
  })

  test('rolls back when the second rename fails', () => {
    const { runWith, texts, listing } = start()
    const { status, stdout } = runWith('renameSync', 2, "throw new Error('EBUSY')")
    expect({ status, stdout }).toEqual({ status: 1, stdout: expect.stringContaining('No file was changed') })
    expect([texts(), listing()]).toEqual([before, NAMES])
  })

  test.each([
    ['SIGINT', 1],
    ['SIGTERM', 3],
  ])('rolls back on %s, and dies of it', (signal, nth) => {
    const { runWith, texts, listing } = start()
    expect(runWith('renameSync', nth, `process.kill(process.pid, '${signal}')`).signal).toBe(signal)
    expect([texts(), listing()]).toEqual([before, NAMES])
  })

  test.each([
    ['chmodSync', 2],
    ['renameSync', 2],
  ])('is undone by the next run after a kill at %s', (method, nth) => {
    const { runWith, run, texts, listing } = start()
    runWith(method, nth, KILL)
    expect(listing()).not.toEqual(NAMES)
    expect(run('list').stderr).toContain('undone')
    expect([texts(), listing()]).toEqual([before, NAMES])
  })

  test('is finished by the next run, if a changed file was edited after the kill', () => {
    const [whole, app] = [start(), start()]
    whole.run(command, '--write')
    app.runWith('renameSync', 2, KILL)
    writeFileSync(join(app.folder, 'a.ts'), `${app.read('a.ts')}// saved`)
    expect(app.run('list').stderr).toContain('finished')
    expect(app.texts()).toEqual(whole.texts().with(0, `${whole.read('a.ts')}// saved`))
    expect(app.listing()).toEqual(NAMES)
  })

  test('writes through symbolic and hard links', () => {
    const { folder, run, read } = start({ 'link.ts': { link: 'b.ts' } })
    linkSync(join(folder, 'a.ts'), join(folder, 'a.txt'))
    expect(run(command, '--write').status).toBe(0)
    expect(read('a.txt')).not.toBe(before[0])
    expect(read('a.txt')).toBe(read('a.ts'))
    expect(read('link.ts')).not.toBe(before[1])
    expect(lstatSync(join(folder, 'link.ts')).isSymbolicLink()).toBe(true)
  })

  test('leaves a read-only file, and with it the others if they depend on it', () => {
    const { folder, json, texts, listing } = start()
    chmodSync(join(folder, 'b.ts'), 0o444)
    expect(brief(json(command, '--write'))).toEqual(['error unwritable-file b.ts:1'])
    const isKept = texts().map((text, index) => text === before[index])
    expect(isKept).toEqual(command === 'adopt' ? [true, true, true] : [false, true, false])
    expect(listing()).toEqual(NAMES)
  })
})

test('a journal that names a file outside its folder is refused', () => {
  const journal = `${JSON.stringify({ pid: 1, paths: ['../b.ts'] })}\n[["old","new"]]\n`
  const app = project({ 'b.ts': 'new', 'app/a.ts': '', 'app/.query-autokey-journal': journal })
  expect(app.run('list').status).toBe(2)
  expect(app.read('b.ts')).toBe('new')
})
