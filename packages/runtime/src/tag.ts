/** The prototype of tags. Unlike data of their shape, they are not escaped. */
export const TAG = {}

/** Stands for something that JSON has no word for. With no type it is only a wrapper, and encodes as its value. */
export const tag = (type?: string, value?: unknown): object => ({ __proto__: TAG, $$: type, value })

/** Registered, so that the ESM and the CommonJS copy of this package see each other's marks. */
export const MARK = /* @__PURE__ */ Symbol.for('query-autokey')

export const isObject = (value: unknown): value is object => Object(value) === value
