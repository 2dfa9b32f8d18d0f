import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { write } from './app'

/** Runs `use` on a copy of the app that also holds `files`, and has what the project `host` has installed. */
export async function withHostApp(host, files, use) {
  mkdirSync(join(host, '.cache'), { recursive: true })
  const folder = mkdtempSync(join(host, '.cache/app-'))
  try {
    cpSync(join(__dirname, '../app'), folder, { recursive: true })
    write(folder, { 'package.json': { name: 'app', private: true }, ...files })
    return await use(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}

export function linkInto(folder, name, target) {
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(realpathSync(target), join(folder, 'node_modules', name), 'junction')
}
