<script setup lang="ts">
import { useQueryClient } from '@tanstack/vue-query'
import { onScopeDispose, ref } from 'vue'

const cache = useQueryClient().getQueryCache()
const read = () => cache.getAll().map((query) => ({ key: query.queryHash, isActive: query.isActive() }))
const entries = ref(read())
onScopeDispose(cache.subscribe(() => (entries.value = read())))
</script>

<template>
  <section>
    <h2>Generated keys</h2>
    <ul>
      <li v-for="{ key, isActive } in entries" :key="key" :class="{ active: isActive }">{{ key }}</li>
    </ul>
  </section>
</template>
