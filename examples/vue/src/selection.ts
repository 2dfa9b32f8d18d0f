import { defineStore } from 'pinia'

export const useSelection = defineStore('selection', {
  state: () => ({ group: 'Alkali metals', symbol: 'Li' }),
})
