import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown } from 'tsdown'
import { packageBuild } from '../../scripts/package-build.mts'

const REACT_TYPES = join(import.meta.dirname, 'src/react')

/**
 * Builds `query-autokey/react`. TanStack Query has one set of types for `import` and one for `require`, and a
 * file augments only the set of its own format, so each file ships in both.
 */
const reactTypes: Rolldown.Plugin = {
  name: 'react-types',
  generateBundle({ format }) {
    if (format !== 'es') return
    const emit = (name: string, source: string) =>
      this.emitFile({ type: 'asset', fileName: `react/${name}`, source })
    let index = ''
    for (const name of readdirSync(REACT_TYPES).sort()) {
      const source = readFileSync(join(REACT_TYPES, name), 'utf8')
      if (!name.endsWith('.d.ts')) {
        emit(name, source)
        continue
      }
      for (const copy of ['mts', 'cts'].map((extension) => name.replace(/ts$/, extension))) {
        emit(copy, source)
        index += `/// <reference path="./${copy}" />\n`
      }
    }
    emit('index.d.ts', `${index}export type { Keyless } from './keyless.cjs'\n`)
    emit('index.cjs', "'use strict'\n")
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
  plugins: [reactTypes],
  hooks: { 'build:done': allowMissingImports },
}
