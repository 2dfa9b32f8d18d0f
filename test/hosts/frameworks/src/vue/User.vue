<script lang="ts">
import { useInfiniteQuery, useQueries, useQuery } from '@tanstack/vue-query'
import { identify, under, unkeyed } from 'query-autokey'
</script>

<script setup lang="ts">
import { computed, reactive, ref, toValue } from 'vue'
import { findUser, getUser, idIn, paging, pause } from '../api'

const props = defineProps<{ form: string; first: number; propId: number }>()
const id = ref(props.first)
const noise = ref(0)
const filter = reactive({ id: props.first })
const service = identify({ load: getUser }, 'users')
const load = () => getUser(id.value)
const byRef = (source) => findUser({ get id() { return source.value } })

const forms = {
  plain: () => useQuery({ queryFn: () => getUser(id.value) }).data,
  prop: () => useQuery({ queryFn: () => getUser(props.propId) }).data,
  toValue: () => useQuery({ queryFn: () => getUser(toValue(id)) }).data,
  computed: () => useQuery(computed(() => ({ queryFn: () => getUser(id.value) }))).data,
  wholeRef: () => useQuery({ queryFn: () => byRef(id) }).data,
  late: () =>
    useQuery({
      queryFn: async () => {
        await pause()
        return getUser(id.value)
      },
    }).data,
  helper: () => useQuery({ queryFn: () => load() }).data,
  object: () => useQuery({ queryFn: () => findUser(filter) }).data,
  infinite: () => useInfiniteQuery({ ...paging, queryFn: ({ pageParam }) => getUser(id.value, pageParam) }).data,
  list() {
    const results = useQueries({ queries: computed(() => [id.value].map((one) => ({ queryFn: () => getUser(one) }))) })
    return computed(() => toValue(results)[0].data)
  },
  under: () => useQuery({ queryKey: under('people'), queryFn: () => getUser(id.value) }).data,
  marked: () => useQuery({ queryFn: () => getUser(id.value, unkeyed(noise.value), service) }).data,
  written: () => useQuery({ queryKey: ['written', id], queryFn: () => getUser(id.value) }).data,
}
const data = forms[props.form]()

defineExpose({
  setId: (next: number) => (id.value = filter.id = next),
  touch: () => noise.value++,
})
</script>

<template>
  <p :title="noise">{{ idIn(data) }}</p>
</template>
