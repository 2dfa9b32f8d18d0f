<script setup>
import { useQuery } from '@tanstack/vue-query'
import { storeToRefs } from 'pinia'
import { toValue } from 'vue'
import { load, search, text, unwrap } from './api'
import { session, useAuth, useFilters, usePaging, useRows } from './stores'

const props = defineProps(['idiom', 'id'])
const auth = useAuth()
const filters = useFilters()
const paging = usePaging()
const rows = useRows()
const stores = { filters }
const name = 'filters'
const { sdk } = storeToRefs(auth)
const useArguments = (...args) => useQuery({ queryFn: () => load(args.map(toValue)) })
const useFields = (fields) => useQuery({ queryFn: () => load(Object.values(fields).map((field) => toValue(field))) })

const idioms = {
  importedMethod: () => useQuery({ queryFn: () => load(session.id.toString()) }),
  importedHelper: () => useQuery({ queryFn: () => load(text.pad(props.id)) }),
  storeToRefs: () => useQuery({ queryFn: () => sdk.value.list() }),
  wholeStore: () => useQuery({ queryFn: () => search(filters) }),
  spreadStore: () => useQuery({ queryFn: () => search({ ...paging }) }),
  pickedStore: () => useQuery({ queryFn: () => search(stores[name]) }),
  storeInPlace: () => useQuery({ queryFn: () => load(useFilters().id) }),
  storeInside: () =>
    useQuery({
      queryFn: async () => {
        const own = useFilters()
        const state = useRows()
        const data = await load(own.id)
        state.fetches++
        return data
      },
    }),
  storeMethod: () => useQuery({ queryFn: () => load(filters.toParams()) }),
  storeMethodInPlace: () => useQuery({ queryFn: () => load(useFilters().toParams()) }),
  storeAction: () => useQuery({ queryFn: () => unwrap(rows.fetch(props.id)) }),
  getterList: () => useArguments(() => props.id),
  getterFields: () => useFields({ id: () => props.id }),
}
const { data } = idioms[props.idiom]()
</script>

<template>{{ data }}</template>
