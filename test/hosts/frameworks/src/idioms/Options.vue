<script>
import { useQuery } from '@tanstack/vue-query'
import { connect, load, send } from './api'

export default {
  props: ['idiom', 'id'],
  computed: {
    client() {
      return connect(this.id)
    },
  },
  methods: {
    mine() {
      return load(this.id)
    },
  },
  created() {
    if (this.idiom === 'optionsMethod') useQuery({ queryFn: () => this.mine() })
    else useQuery({ queryFn: () => send(this.client) })
  },
}
</script>

<template>{{ id }}</template>
