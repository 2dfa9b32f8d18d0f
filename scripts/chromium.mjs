// Prints the path of Chromium for the browser tests, and installs Debian's package when there is none.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { say } from './commands.mjs'
import { installDebianPackages } from './system-packages.mjs'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']

function findOnPath() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file))
}

function locate() {
  const chosen = process.env.CHROMIUM
  if (chosen) {
    if (existsSync(chosen)) return chosen
    return say(`CHROMIUM is set to ${chosen}, which does not exist. Correct it, or unset it to search PATH.`)
  }
  const found = findOnPath() ?? (installDebianPackages(['chromium']) ? findOnPath() : undefined)
  return found ?? say('the browser tests need Chromium. Put it on PATH, or set CHROMIUM to its path.')
}

const path = locate()
if (path) console.log(path)
else process.exitCode = 1
