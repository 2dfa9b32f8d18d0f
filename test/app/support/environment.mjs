import { TestEnvironment } from 'jest-environment-jsdom'

// Node's fetch accepts only Node's own signals and search parameters.
const NETWORKING = [
  'fetch',
  'Headers',
  'Request',
  'Response',
  'AbortController',
  'AbortSignal',
  'URL',
  'URLSearchParams',
  'TextEncoder',
  'TextDecoder',
]

/** jsdom with a real `fetch`, which it lacks. */
export default class BrowserEnvironment extends TestEnvironment {
  // The compilers run in here too, and need their builds for Node.
  customExportConditions = ['node']

  constructor(config, context) {
    super(config, context)
    for (const name of NETWORKING) this.global[name] = globalThis[name]
  }
}
