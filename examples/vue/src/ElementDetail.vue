<script setup lang="ts">
import { useMutation, useQuery, useQueryClient } from '@tanstack/vue-query'
import { keyOf } from 'query-autokey'
import { type Element, getElement, listElements, setStar } from './api.ts'

const props = defineProps<{ symbol: string }>()
const client = useQueryClient()

const { data: element, error } = useQuery({ queryFn: () => getElement(props.symbol) })

const { mutate: toggleStar } = useMutation({
  mutationFn: ({ symbol, starred }: Element) => setStar(symbol, !starred),
  onMutate(before) {
    const key = keyOf(() => getElement(before.symbol))
    client.setQueryData(key, { ...before, starred: !before.starred })
    return () => client.setQueryData(key, before)
  },
  onError: (_error, _before, undo) => undo?.(),
  onSuccess: () => client.invalidateQueries({ queryKey: keyOf(listElements) }),
})
</script>

<template>
  <section class="detail">
    <template v-if="element">
      <div>
        <h2>{{ element.name }}</h2>
        <p>Atomic number {{ element.number }}, mass {{ element.mass.toFixed(2) }}</p>
      </div>
      <button @click="toggleStar(element)">{{ element.starred ? 'Remove star' : 'Add star' }}</button>
    </template>
    <p v-else>{{ error?.message ?? 'Loading…' }}</p>
  </section>
</template>
