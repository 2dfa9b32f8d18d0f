// Writes the third-party notices from what is built. With `--print` it prints them instead.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { main, root } from '../commands.mjs'
import { bundledPackages } from './bundled.mjs'
import { linkedCrates } from './linked.mjs'
import { printNotices } from './print.mjs'

main(() => {
  const text = printNotices({
    'In the JavaScript files': bundledPackages(),
    'In the Wasm file': linkedCrates(),
  })
  if (process.argv.includes('--print')) process.stdout.write(text)
  else writeFileSync(join(root, 'THIRD-PARTY-NOTICES.md'), text)
})
