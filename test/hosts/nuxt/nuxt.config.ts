export default defineNuxtConfig({
  modules: ['query-autokey/nuxt'],
  imports: { presets: [{ from: '@tanstack/vue-query', imports: ['useQuery', 'useQueryClient'] }] },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  compatibilityDate: '2025-07-15',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  nitro: { externals: { trace: false } },
})
