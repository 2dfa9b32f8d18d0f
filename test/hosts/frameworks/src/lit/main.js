import { QueryClient, createInfiniteQueryController, createQueriesController, createQueryController, hydrate } from '@tanstack/lit-query'
import { LitElement, html } from 'lit'
import { identify, keyOf, under, unkeyed } from 'query-autokey'
import { findUser, getUser, idIn, paging, pause } from '../api'
import { expose } from '../scenarios'

const service = identify({ load: getUser }, 'users')

class User extends LitElement {
  static properties = { userId: {}, noise: {} }

  constructor(client, form, id) {
    super()
    this.userId = id
    this.noise = 0
    this.filter = { id }
    const forms = {
      plain: () => createQueryController(this, () => ({ queryFn: () => getUser(this.userId) }), client),
      late: () => createQueryController(this, () => ({ queryFn: () => pause().then(() => getUser(this.userId)) }), client),
      helper: () => createQueryController(this, () => ({ queryFn: () => this.load() }), client),
      object: () => createQueryController(this, () => ({ queryFn: () => findUser(this.filter) }), client),
      infinite: () =>
        createInfiniteQueryController(this, () => ({ ...paging, queryFn: ({ pageParam }) => getUser(this.userId, pageParam) }), client),
      list: () => createQueriesController(this, () => ({ queries: [{ queryFn: () => getUser(this.userId) }] }), client),
      under: () => createQueryController(this, () => ({ queryKey: under('people'), queryFn: () => getUser(this.userId) }), client),
      marked: () => createQueryController(this, () => ({ queryFn: () => getUser(this.userId, unkeyed(this.noise), service) }), client),
      written: () => createQueryController(this, () => ({ queryKey: ['written', this.userId], queryFn: () => this.load() }), client),
    }
    this.query = forms[form]()
  }

  load() {
    return getUser(this.userId)
  }

  createRenderRoot() {
    return this
  }

  render() {
    const result = this.query()
    return html`<p title=${this.noise}>${idIn((result[0] ?? result).data)}</p>`
  }
}
customElements.define('user-name', User)

function mount(element, client, form, id) {
  const user = element.appendChild(new User(client, form, id))
  return { touch: () => user.noise++, setId: (next) => (user.userId = user.filter.id = next) }
}

expose({ QueryClient, hydrate, mount, keyFor: (id) => keyOf(() => getUser(id)) })
