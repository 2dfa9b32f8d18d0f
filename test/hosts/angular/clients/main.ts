import '@angular/compiler'
import { Component, inject } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { QueryClient, injectQuery, provideTanStackQuery } from '@tanstack/angular-query-experimental'
import { keyOf } from 'query-autokey'
import { Title } from './title'
import { Users } from './users'

@Component({
  selector: 'body',
  imports: [Title],
  template: '<user-title /><button (click)="update()">{{ user.data()?.id }}</button>',
})
class Page {
  private readonly service = inject(Users)
  private readonly client = inject(QueryClient)
  readonly user = injectQuery(() => ({ queryFn: () => this.service.get(1) }))

  update() {
    const key = keyOf(() => this.service.get(1))
    this.client.setQueryData(key, (old) => old && { id: old.id + 10 })
    // @ts-expect-error -- the key knows that its data has no name
    void this.client.getQueryData(key)?.name
  }
}

void bootstrapApplication(Page, { providers: [provideTanStackQuery(new QueryClient())] })
