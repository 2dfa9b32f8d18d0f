import { Injectable } from '@angular/core'

@Injectable({ providedIn: 'root' })
export class Users {
  async get(id: number): Promise<{ id: number }> {
    return (await fetch(`/api/users/${id}`)).json()
  }
}
