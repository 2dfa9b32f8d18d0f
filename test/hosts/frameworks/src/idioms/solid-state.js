import { createStore } from 'solid-js/store'

export const [session, setSession] = createStore({ id: 1, tags: [1] })
