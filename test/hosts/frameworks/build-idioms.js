// Builds src/idioms into dist/idioms for the mode that it is given, with each framework's own compiler.
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import queryAutokey from 'query-autokey/vite'
import { build } from 'vite'
import solid from 'vite-plugin-solid'

const mode = (process.env.NODE_ENV = process.argv[2])

await build({
  configFile: false,
  logLevel: 'warn',
  mode,
  plugins: [vue(), svelte({ configFile: false }), solid({ include: /\.jsx$/, dev: mode === 'development' }), queryAutokey()],
  define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  build: {
    rollupOptions: { onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning) },
    outDir: 'dist/idioms',
    emptyOutDir: false,
    minify: false,
    lib: { entry: 'src/idioms/main.js', formats: ['es'], fileName: mode },
  },
})
