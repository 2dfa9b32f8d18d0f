<script setup lang="ts">
const api = useRequestURL().searchParams.get('api')!
const id = ref(1)
const { data, suspense } = useUser(api, id)
const again = useQuery({ queryFn: () => getUser(api, id.value) })
onServerPrefetch(suspense)

const client = useQueryClient()
const keys = () => JSON.stringify(client.getQueryCache().getAll().map(({ queryKey }) => queryKey))
const isHydrated = ref(false)
onMounted(() => (isHydrated.value = true))
</script>

<template>
  <main :data-hydrated="isHydrated">
    <h1>User {{ data?.id }}</h1>
    <button @click="id++">Next</button>
    <button @click="id--">Back</button>
    <output v-if="isHydrated" :title="again.status.value">{{ keys() }}</output>
  </main>
</template>
