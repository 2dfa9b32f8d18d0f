<script setup lang="ts">
import { keepPreviousData, useQuery } from '@tanstack/vue-query'
import { ref } from 'vue'
import { listElements } from './api.ts'
import CacheKeys from './CacheKeys.vue'
import ElementDetail from './ElementDetail.vue'

const GROUPS = ['Alkali metals', 'Halogens', 'Noble gases']
const group = ref('Alkali metals')
const selected = ref('Li')

const { data: elements, error } = useQuery({
  queryFn: () => listElements(group.value),
  placeholderData: keepPreviousData,
})
</script>

<template>
  <main>
    <h1>Elements</h1>
    <nav>
      <button v-for="name in GROUPS" :key="name" :aria-pressed="name === group" @click="group = name">
        {{ name }}
      </button>
    </nav>
    <p v-if="error" role="alert">{{ error.message }}</p>
    <div class="tiles">
      <button
        v-for="{ symbol, name, number, starred } in elements"
        :key="symbol"
        :aria-pressed="symbol === selected"
        @click="selected = symbol"
      >
        <small>{{ number }}</small>
        <strong>{{ symbol }}</strong>
        {{ name }} {{ starred ? '★' : '' }}
      </button>
    </div>
    <ElementDetail :symbol="selected" />
    <CacheKeys />
  </main>
</template>
