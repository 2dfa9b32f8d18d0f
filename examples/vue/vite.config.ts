import vue from '@vitejs/plugin-vue'
import autokey from 'query-autokey/vite'
import { defineConfig } from 'vite'
import { localApi } from './server/local-api.ts'

export default defineConfig({
  plugins: [autokey(), vue(), localApi()],
})
