// Builds one script for each adapter into dist/, with the framework's own compiler.
import { resolve } from 'node:path'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import queryAutokey from 'query-autokey/vite'
import { build } from 'vite'
import solid from 'vite-plugin-solid'

const svelteApp = (component, alias) => ({
  entry: 'svelte/main.js',
  plugin: svelte({ configFile: false }),
  alias: { 'user-component': resolve('src/svelte', component), ...alias },
})

const apps = {
  react: { entry: 'react.js' },
  'vue-5': { entry: 'vue/main.js', plugin: vue() },
  'vue-5-62': { entry: 'vue/main.js', plugin: vue(), alias: { '@tanstack/vue-query': 'vue-query-5-62' } },
  'vue-4': { entry: 'vue/main.js', plugin: vue(), alias: { '@tanstack/vue-query': 'vue-query-4' } },
  solid: { entry: 'solid/main.jsx', plugin: solid() },
  'svelte-6': svelteApp('User.svelte'),
  'svelte-5': svelteApp('Stores.svelte', { '@tanstack/svelte-query': 'svelte-query-5' }),
  lit: { entry: 'lit/main.js' },
  preact: { entry: 'preact/main.js' },
}

for (const [name, { entry, plugin, alias }] of Object.entries(apps)) {
  await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [plugin, queryAutokey()],
    resolve: { alias },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      rollupOptions: { onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning) },
      emptyOutDir: false,
      minify: false,
      sourcemap: true,
      lib: { entry: `src/${entry}`, formats: ['es'], fileName: name },
    },
  })
}
