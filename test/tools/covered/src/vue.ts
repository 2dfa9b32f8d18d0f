import { queryOptions } from '@tanstack/vue-query'
import { ref } from 'vue'
import { get } from './api'

export function pinned(user) {
  const page = ref(1)
  return queryOptions({ queryFn: () => get('/users/' + user.id, page.value) })
}
