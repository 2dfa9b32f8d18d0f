// The part of Jest's transformer interface that is used here, which spares users a dependency on its types.
import type { Options } from '@query-autokey/core'

export interface JestOptions extends Options {
  /** The module that compiles a file once it has its keys, such as `ts-jest`. */
  transformer: string
  transformerOptions?: unknown
}

export interface Request {
  config: { rootDir: string }
  configString: string
  instrument: boolean
  supportsStaticESM: boolean
  transformerConfig?: unknown
}

export interface Compiled {
  code: string
  map?: object | string | null | undefined
}

export type Step<Result> = (source: string, file: string, request: Request) => Result

export interface Transformer {
  readonly canInstrument?: boolean | undefined
  getCacheKey?: Step<string>
  getCacheKeyAsync?: Step<Promise<string>>
  process?: Step<Compiled>
  processAsync?: Step<Promise<Compiled>>
}

export const ENTRY = 'query-autokey/jest'
