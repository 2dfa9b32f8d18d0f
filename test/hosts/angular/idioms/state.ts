import { signal } from '@angular/core'
import { defer } from 'rxjs'
import { load } from '../../frameworks/src/idioms/api'

export const input = signal(1)

export const session = {
  get id() {
    return input()
  },
}

export class Sealed {
  readonly #id: number

  constructor(id: number) {
    this.#id = id
  }

  read() {
    return this.#id
  }
}

export class Service {
  readonly load = load

  all() {
    return defer(async () => 'all')
  }

  one(id: number) {
    return defer(() => this.load(id))
  }
}

export const get = (params: { get(name: string): unknown }) => load(params.get('id'))
