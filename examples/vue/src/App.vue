<script setup lang="ts">
import { keepPreviousData, useQuery } from '@tanstack/vue-query'
import { listElements } from './api.ts'
import CacheKeys from './CacheKeys.vue'
import ElementDetail from './ElementDetail.vue'
import { useSelection } from './selection.ts'

const GROUPS = ['Alkali metals', 'Halogens', 'Noble gases']
const selection = useSelection()

const { data: elements, error } = useQuery({
  queryFn: () => listElements(selection.group),
  placeholderData: keepPreviousData,
})
</script>

<template>
  <main>
    <h1>Elements</h1>
    <nav>
      <button
        v-for="name in GROUPS"
        :key="name"
        :aria-pressed="name === selection.group"
        @click="selection.group = name"
      >
        {{ name }}
      </button>
    </nav>
    <p v-if="error" role="alert">{{ error.message }}</p>
    <div class="tiles">
      <button
        v-for="{ symbol, name, number, starred } in elements"
        :key="symbol"
        :aria-pressed="symbol === selection.symbol"
        @click="selection.symbol = symbol"
      >
        <small>{{ number }}</small>
        <strong>{{ symbol }}</strong>
        {{ name }} {{ starred ? '★' : '' }}
      </button>
    </div>
    <ElementDetail :symbol="selection.symbol" />
    <CacheKeys />
  </main>
</template>
