import { spawnSync } from 'node:child_process'
import { resolveBuilt } from '../support/compile'

test('the keyless app passes a strict type check with query-autokey/react', () => {
  const command = [resolveBuilt('typescript/bin/tsc'), '--project', __dirname]
  const { status, stdout } = spawnSync(process.execPath, command, { encoding: 'utf8' })
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
}, 180_000)
