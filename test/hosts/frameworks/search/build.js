import { resolve } from 'node:path'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import queryAutokey from 'query-autokey/vite'
import { build } from 'vite'
import solid from 'vite-plugin-solid'
import { recordingConfig } from './recording.js'

const [folder, ...entries] = process.argv.slice(2)
const compilers = [vue(), solid({ hot: false }), svelte({ configFile: false, onwarn() {} })]
await build(recordingConfig({ folder, entries, runtime: resolve('search/runtime.js'), autokey: queryAutokey(), compilers }))
