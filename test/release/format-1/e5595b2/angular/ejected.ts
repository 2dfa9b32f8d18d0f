import { computed, signal } from '@angular/core'
import { infiniteQueryOptions, queryOptions } from '@tanstack/angular-query-experimental'
import { $angular, $generated, $guard, $key, $live, $made, $pinned, $plain, $read, $receiver, $signal, $tag, $toValue } from 'query-autokey'
import { lastValueFrom, from } from 'rxjs'
import { getUser, list, request } from './api'

class Store {
  org = signal('acme')
}

class Api {
  observe(id) {
    return from(request(id))
  }
}

class User {
  id = signal(1)
  doubled = computed(() => this.id() * 2)
  store = new Store()
  api = new Api()

  options = {
    signal: () => queryOptions($guard({ queryKey: $generated($live($angular, ($pin) => $key(['getUser', $read(() => $plain($angular, $pin(0, () => $toValue(this?.id))))]))), queryFn: $pinned(($pin) => () => getUser($pin(0, () => this.id()))) })),
    computed: () => queryOptions($guard({ queryKey: $generated($live($angular, ($pin) => $key(['list', 'doubled', $read(() => $plain($angular, $pin(0, () => $toValue(this?.doubled))))]))), queryFn: $pinned(($pin) => () => list('doubled', $pin(0, () => this.doubled()))) })),
    wholeSignal: () => queryOptions($guard({ queryKey: $generated($live($angular, ($pin) => $key(['list', { id: $made($read(() => $plain($angular, this?.id)), 'd71e3253') }]))), queryFn: $pinned(($pin) => () => list({ id: this.id })) })),
    storeSignal: () => queryOptions($guard({ queryKey: $generated($live($angular, ($pin) => $key(['list', $read(() => $plain($angular, $pin(0, () => $signal(this?.store?.org, 'org', this?.store))))]))), queryFn: $pinned(($pin) => () => list($pin(0, () => this.store.org()))) })),
    wholeStore: () => queryOptions($guard({ queryKey: $generated($live($angular, ($pin) => $key(['list', $read(() => $plain($angular, this?.store))]))), queryFn: $pinned(($pin) => () => list(this.store)) })),
    observable: () => queryOptions($guard({ queryKey: $generated($live($angular, ($pin) => $key(['api.observe', $read(() => $plain($angular, $pin(0, () => $toValue(this?.id))))], [$receiver(() => $plain($angular, this?.api, 'observe'), 'observe')], [$tag('via', 'lastValueFrom'), '8d105110-2846-5353-a5ab-b67aeee0d0b6']))), queryFn: $pinned(($pin) => () => lastValueFrom(this.api.observe($pin(0, () => this.id())))) })),
    method: () => queryOptions($guard({ queryKey: $generated($live($angular, ($pin) => $key(['load'], [$read(() => $plain($angular, $toValue(this?.id)))], ['57e4cea9-e0e3-59a8-8f0d-7674dc59ba1f']))), queryFn: $pinned(($pin) => () => this.load()) })),
    prefixed: () => queryOptions($guard({ queryKey: $generated($live($angular, ($pin) => ['people', ...$key(['getUser', $read(() => $plain($angular, $pin(0, () => $toValue(this?.id))))])])), queryFn: $pinned(($pin) => () => getUser($pin(0, () => this.id()))) })),
    feed: () =>
      infiniteQueryOptions($guard({
        queryKey: $generated($live($angular, ($pin) => $key(['list', $read(() => $plain($angular, $pin(0, () => $toValue(this?.id))))], [], [$tag('infinite', 0)]))),
        queryFn: $pinned(($pin) => ({ pageParam }) => list($pin(0, () => this.id()), pageParam)),
        initialPageParam: 0,
        getNextPageParam: () => undefined,
      })),
  }

  load() {
    return request(`/teams/${this.id()}`)
  }

  key() {
    return $key(['getUser', $read(() => $plain($angular, $toValue(this?.id)))])
  }
}

const user = new User()
export const queries = Object.fromEntries(Object.entries(user.options).map(([name, get]) => [name, get()]))

export const lookUps = { user: user.key() }
