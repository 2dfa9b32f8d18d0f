/** Stands for something that JSON has no word for. Unlike data of this shape, it is not escaped. */
export class Tag {
  declare $$: string
  declare value: unknown
  constructor(type: string, value?: unknown) {
    this.$$ = type
    this.value = value
  }
}

export const tag = (type: string, value?: unknown): Tag => new Tag(type, value)

/** Registered, so that the ESM and the CommonJS copy of this package see each other's marks. */
export const MARK = /* @__PURE__ */ Symbol.for('query-autokey')

export const isObject = (value: unknown): value is object => Object(value) === value
