import angular from '@analogjs/vite-plugin-angular'
import queryAutokey from 'query-autokey/vite'

export default {
  logLevel: 'warn',
  plugins: [queryAutokey(), angular({ tsconfig: 'tsconfig.app.json' })],
  define: { 'process.env.NODE_ENV': '"production"' },
  build: { minify: false, lib: { entry: 'src/main.ts', formats: ['es'], fileName: 'angular' } },
}
