import { writeFileSync } from 'node:fs'
import angular from '@analogjs/vite-plugin-angular'
import queryAutokey from 'query-autokey/vite'
import { build } from 'vite'
import { recordingConfig } from '../../frameworks/search/recording.js'

const [folder, ...entries] = process.argv.slice(2)
const tsconfig = `${folder}/tsconfig.json`
writeFileSync(tsconfig, JSON.stringify({ extends: '../../tsconfig.app.json', include: ['*.ts'] }))
const compilers = [angular({ tsconfig, jit: false })]
await build(recordingConfig({ folder, entries, runtime: `${folder}/runtime.js`, autokey: queryAutokey(), compilers }))
