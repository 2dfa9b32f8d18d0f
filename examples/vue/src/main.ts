/// <reference types="query-autokey/vue" />
import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import App from './App.vue'
import './style.css'

createApp(App)
  .use(VueQueryPlugin, { queryClientConfig: { defaultOptions: { queries: { staleTime: 60_000 } } } })
  .mount('#app')
