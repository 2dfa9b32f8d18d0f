export const pause = (time = 0) => new Promise((resolve) => setTimeout(resolve, time))

/** Answers with its arguments as they were when it was called. */
export function load(...args) {
  const text = JSON.stringify(args)
  return pause().then(() => text)
}

export const format = (value) => `#${value}`
export const loadId = (holder) => load(holder.id)
export const loadBy = (getter) => load(getter())

export class Params {
  #id
  constructor(id) {
    this.#id = id
  }
  get() {
    return this.#id
  }
  send() {
    return load(this.#id)
  }
}

export const connect = (id) => ({ fetch: () => load(id) })
