import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown } from 'tsdown'
import { packageBuild } from '../../scripts/package-build.mts'
import { typeEntries } from './src/types/index.ts'

/** Builds `query-autokey/react` and its like. */
const adapterTypes: Rolldown.Plugin = {
  name: 'adapter-types',
  generateBundle({ format }) {
    if (format !== 'es') return
    for (const [fileName, source] of typeEntries()) this.emitFile({ type: 'asset', fileName, source })
  },
}

/** Lets the main entry's types compile where TanStack Query is not installed. Bundling drops such comments. */
function allowMissingImports(): void {
  for (const name of ['index.d.mts', 'index.d.cts']) {
    const path = join(import.meta.dirname, 'dist', name)
    const text = readFileSync(path, 'utf8')
    // The hook runs once for each format.
    if (text.includes('@ts-ignore')) continue
    writeFileSync(path, text.replace(/^import .* from "@tanstack\//gm, '// @ts-ignore\n$&'))
  }
}

export default {
  ...packageBuild,
  platform: 'neutral',
  target: 'es2021',
  deps: { neverBundle: [/^@tanstack\//] },
  plugins: [adapterTypes],
  hooks: { 'build:done': allowMissingImports },
}
