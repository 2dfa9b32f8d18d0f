import { Component, type Signal, computed, inject, InjectionToken, signal } from '@angular/core'
import { createApplication } from '@angular/platform-browser'
import { QueryClient, hydrate, injectInfiniteQuery, injectQuery, provideTanStackQuery } from '@tanstack/angular-query-experimental'
import { injectQueries } from '@tanstack/angular-query-experimental/inject-queries-experimental'
import { identify, keyOf, under, unkeyed } from 'query-autokey'
import { lastValueFrom } from 'rxjs'
import { findUser, getUser, idIn, paging, pause } from '../../frameworks/src/api'
import { expose } from '../../frameworks/src/scenarios'
import { observeUser } from './observe'

const SETUP = new InjectionToken<{ form: string; id: number }>('setup')
const service = identify({ load: getUser }, 'users')

const injectUser = (id: Signal<number>) => injectQuery(() => ({ queryFn: () => getUser(id()) }))

@Component({ selector: 'user-name', template: '<p [title]="noise()">{{ shown() }}</p>' })
export class User {
  private readonly setup = inject(SETUP)
  readonly id = signal(this.setup.id)
  readonly noise = signal(0)
  private readonly filter = computed(() => ({ id: this.id() }))

  private readonly forms: Record<string, () => any> = {
    plain: () => injectQuery(() => ({ queryFn: () => getUser(this.id()) })),
    parameter: () => injectUser(this.id),
    observable: () => injectQuery(() => ({ queryFn: () => lastValueFrom(observeUser(this.id())) })),
    late: () => injectQuery(() => ({ queryFn: () => pause().then(() => getUser(this.id())) })),
    helper: () => injectQuery(() => ({ queryFn: () => this.load() })),
    object: () => injectQuery(() => ({ queryFn: () => findUser(this.filter()) })),
    infinite: () => injectInfiniteQuery(() => ({ ...paging, queryFn: ({ pageParam }) => getUser(this.id(), pageParam) })),
    list: () => {
      const results = injectQueries(() => ({ queries: [{ queryFn: () => getUser(this.id()) }] }))
      return { data: () => results()[0].data() }
    },
    under: () => injectQuery(() => ({ queryKey: under('people'), queryFn: () => getUser(this.id()) })),
    marked: () => injectQuery(() => ({ queryFn: () => getUser(this.id(), unkeyed(this.noise()), service) })),
    written: () => injectQuery(() => ({ queryKey: ['written', this.id()], queryFn: () => this.load() })),
  }
  private readonly query = this.forms[this.setup.form]()
  protected readonly shown = computed(() => idIn(this.query.data()))

  private load() {
    return getUser(this.id())
  }
}

async function mount(element: Element, client: QueryClient, form: string, id: number) {
  const app = await createApplication({ providers: [provideTanStackQuery(client), { provide: SETUP, useValue: { form, id } }] })
  const { instance } = app.bootstrap(User, element)
  return { touch: () => instance.noise.update((count) => count + 1), setId: (next: number) => instance.id.set(next) }
}

function keyFor(value: number) {
  const id = signal(value)
  return keyOf(() => getUser(id))
}

expose({ QueryClient, hydrate, mount, keyFor })
