// What differs between the frameworks is the table `rules/frameworks.json`. This folder holds all that reads it.
import table from '@query-autokey/rules/frameworks.json'

const DEFAULTS = {
  /** The runtime's module for it. */
  runtime: '',
  /** In development, the runtime's function that watches its state, and the modules which that is given. */
  watcher: '',
  watcherModules: [] as string[],
  /** What generated names start with. Svelte keeps `$` for itself. */
  namePrefix: '',
  /** A value may be or hold a ref, a signal or the like, which the runtime opens. */
  opensValues: false,
  /** Options are evaluated once, and the key itself is reactive. */
  keyFollows: false,
  /** A query runs its options function at once. */
  isEager: false,
  /** Options are evaluated again on each update, whatever they read. */
  followsPlainState: false,
  /** The runtime can tell an accessor from any other function. */
  brandsAccessors: false,
  /** The runtime can tell a store, and the function that gives one, from anything else. */
  hasStores: false,
  /** A component may be an object whose `methods` share one `this`. */
  hasOptionsApi: false,
  /** The option in which its compiler gives each accessor a name. */
  debugField: '',
  /** The field through which a box is read. */
  field: '',
  /** It compiles as React does, and only a query that reads this field is guarded. */
  guardedField: '',
  /** The functions that make reactive state, accessors, and a component's props. */
  state: [] as string[],
  accessors: [] as string[],
  props: [] as string[],
  /** The functions that only read their argument. The runtime has a twin of each. */
  readers: [] as string[],
  /** The functions that make reactive options from an object, or from a function that returns one. */
  derivers: [] as string[],
  /** What is written as a call, but is syntax for the framework's compiler. */
  runes: [] as string[],
  /** The functions that take streams, each of which is a request. */
  combiners: [] as string[],
  lookThrough: [] as string[],
  /** For messages: what to keep an input in, and how to have options tracked. */
  keep: '',
  track: '',
}

export type Framework = typeof DEFAULTS & { name: string }

const frameworks = new Map(
  Object.entries(table).map(([name, rule]): [string, Framework] => [name, { ...DEFAULTS, ...rule, name }]),
)

export const frameworkNamed = (name: string | undefined): Framework | undefined => frameworks.get(name ?? '')
