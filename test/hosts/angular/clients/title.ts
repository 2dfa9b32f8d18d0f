import { Component, inject, signal } from '@angular/core'
import { injectQuery } from '@tanstack/angular-query-experimental'
import { Users } from './users'

@Component({ selector: 'user-title', template: '<h1>{{ user.data()?.id }}</h1>' })
export class Title {
  private readonly users = inject(Users)
  readonly id = signal(1)
  readonly user = injectQuery(() => ({ queryFn: () => this.users.get(this.id()) }))
}
