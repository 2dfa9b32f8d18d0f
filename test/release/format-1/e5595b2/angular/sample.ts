import { computed, signal } from '@angular/core'
import { infiniteQueryOptions, queryOptions } from '@tanstack/angular-query-experimental'
import { keyOf, under } from 'query-autokey'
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
    signal: () => queryOptions({ queryFn: () => getUser(this.id()) }),
    computed: () => queryOptions({ queryFn: () => list('doubled', this.doubled()) }),
    wholeSignal: () => queryOptions({ queryFn: () => list({ id: this.id }) }),
    storeSignal: () => queryOptions({ queryFn: () => list(this.store.org()) }),
    wholeStore: () => queryOptions({ queryFn: () => list(this.store) }),
    observable: () => queryOptions({ queryFn: () => lastValueFrom(this.api.observe(this.id())) }),
    method: () => queryOptions({ queryFn: () => this.load() }),
    prefixed: () => queryOptions({ queryKey: under('people'), queryFn: () => getUser(this.id()) }),
    feed: () =>
      infiniteQueryOptions({
        queryFn: ({ pageParam }) => list(this.id(), pageParam),
        initialPageParam: 0,
        getNextPageParam: () => undefined,
      }),
  }

  load() {
    return request(`/teams/${this.id()}`)
  }

  key() {
    return keyOf(() => getUser(this.id()))
  }
}

const user = new User()
export const queries = Object.fromEntries(Object.entries(user.options).map(([name, get]) => [name, get()]))

export const lookUps = { user: user.key() }
