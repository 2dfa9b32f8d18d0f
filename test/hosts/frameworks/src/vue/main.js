import { QueryClient, VueQueryPlugin, hydrate } from '@tanstack/vue-query'
import { keyOf } from 'query-autokey'
import { createApp, h, ref } from 'vue'
import { getUser } from '../api'
import { expose } from '../scenarios'
import User from './User.vue'

function mount(element, queryClient, form, first) {
  const [user, propId] = [ref(), ref(first)]
  createApp(() => h(User, { ref: user, form, first, propId: propId.value }))
    .use(VueQueryPlugin, { queryClient })
    .mount(element)
  return { touch: user.value.touch, setId: (id) => (propId.value = user.value.setId(id)) }
}

function keyFor(value) {
  const id = ref(value)
  return keyOf(() => getUser(id))
}

expose({ QueryClient, hydrate, mount, keyFor })
