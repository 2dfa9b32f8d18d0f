import angular from '@analogjs/vite-plugin-angular'
import queryAutokey from 'query-autokey/vite'

export default ({ mode }) => ({
  logLevel: 'warn',
  plugins: [queryAutokey(), angular({ tsconfig: 'tsconfig.idioms.json' })],
  define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  build: { outDir: 'dist/idioms', emptyOutDir: false, minify: false, lib: { entry: 'idioms/main.ts', formats: ['es'], fileName: mode } },
})
