import { HttpParams } from '@angular/common/http'
import { type Signal, computed, runInInjectionContext } from '@angular/core'
import { createApplication } from '@angular/platform-browser'
import { QueryClient, injectQuery, provideTanStackQuery } from '@tanstack/angular-query-experimental'
import { combineLatest, lastValueFrom, map } from 'rxjs'
import { connect, load } from '../../frameworks/src/idioms/api'
import { expose } from '../../frameworks/src/idioms/run'
import { Sealed, Service, get, input, session } from './state'

function injectRows(id: Signal<number>) {
  const params = computed(() => new HttpParams().set('id', id()))
  return injectQuery(() => ({ queryFn: () => get(params()) }))
}

class Rows {
  readonly id = computed(() => input())
  readonly service = new Service()
  readonly params = computed(() => new HttpParams().set('id', this.id()))
  readonly paged = computed(() => this.params().set('page', 1))
  readonly client = computed(() => connect(this.id()))
  readonly made = computed(() => new Sealed(this.id()))

  get own() {
    return new HttpParams().set('id', this.id())
  }

  readonly idioms: Record<string, () => unknown> = {
    computedParams: () => injectQuery(() => ({ queryFn: () => get(this.params()) })),
    computedTwice: () => injectQuery(() => ({ queryFn: () => get(this.paged()) })),
    computedClient: () => injectQuery(() => ({ queryFn: () => this.client().list() })),
    computedMethod: () => injectQuery(() => ({ queryFn: () => load(this.made().read()) })),
    computedLocal: () => injectRows(this.id),
    getter: () => injectQuery(() => ({ queryFn: () => get(this.own) })),
    importedMethod: () => injectQuery(() => ({ queryFn: () => load(session.id.toString()) })),
    combined: () =>
      injectQuery(() => ({
        queryFn: () => lastValueFrom(combineLatest([this.service.all(), this.service.one(this.id())]).pipe(map(([, one]) => one))),
      })),
  }
}

expose('angular', QueryClient, async (idiom: string, client: QueryClient) => {
  input.set(1)
  const app = await createApplication({ providers: [provideTanStackQuery(client)] })
  const query = runInInjectionContext(app.injector, new Rows().idioms[idiom]) as { data(): unknown }
  query.data()
  app.tick()
  return { change: () => (input.set(2), app.tick()), unmount: () => app.destroy() }
})
