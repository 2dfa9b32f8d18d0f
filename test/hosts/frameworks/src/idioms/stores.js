import { defineStore } from 'pinia'
import { computed, reactive, ref } from 'vue'
import { connect, load } from './api'

export const session = reactive({ id: 1 })

export const useVault = defineStore('vault', { state: () => ({ note: 'SECRET of another store' }) })

export const useFilters = defineStore('filters', {
  state: () => ({ id: 1 }),
  getters: { label: ({ id }) => `${id} ${useVault().note}` },
  actions: {
    toParams() {
      return this.id
    },
  },
})

export const usePaging = defineStore('paging', { state: () => ({ id: 1 }) })

export const useAuth = defineStore('auth', () => {
  const tenant = ref(1)
  return { tenant, token: ref('SECRET of this store'), sdk: computed(() => connect(tenant.value)) }
})

export const useRows = defineStore('rows', {
  state: () => ({ fetches: 0, isLoading: false }),
  actions: {
    async fetch(id) {
      this.$patch({ fetches: this.fetches + 1, isLoading: true })
      const rows = await load(id)
      this.isLoading = false
      return rows
    },
  },
})
