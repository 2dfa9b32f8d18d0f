// Each adapter's types. The recorded samples run their keys.
import * as angular from '@tanstack/angular-query-experimental'
import * as lit from '@tanstack/lit-query'
import * as preact from '@tanstack/preact-query'
import * as solid from '@tanstack/solid-query'
import * as svelte from '@tanstack/svelte-query'
import * as vue from '@tanstack/vue-query'
import type { Keyless as InAngular } from 'query-autokey/angular'
import type { Keyless as InLit } from 'query-autokey/lit'
import type { Keyless as InPreact } from 'query-autokey/preact'
import type { Keyless as InSolid } from 'query-autokey/solid'
import type { Keyless as InSvelte } from 'query-autokey/svelte'
import type { Keyless as InVue } from 'query-autokey/vue'

type Own = { queryKey: string[]; queryFn: () => Promise<number> }
const queryFn = async () => 1

export const options: InAngular<Own> &
  InLit<Own> &
  InPreact<Own> &
  InSolid<Own> &
  InSvelte<Own> &
  InVue<Own> = { queryFn }

export const read = (host: Parameters<typeof lit.createQueryController>[0]): (number | undefined)[] => [
  angular.injectQuery(() => ({ queryFn })).data(),
  lit.createQueryController(host, () => ({ queryFn }))().data,
  preact.useQuery({ queryFn }).data,
  solid.useQuery(() => ({ queryFn })).data,
  svelte.createQuery(() => ({ queryFn })).data,
  vue.useQuery({ queryFn }).data.value,
]
