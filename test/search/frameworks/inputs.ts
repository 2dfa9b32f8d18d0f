// The ways in which an app holds one number. `local` stands in the component and `shared` in a module that it imports.
// `read` gives the number, or else `fetch` sends it, and `write` sets it to `v`. `@` makes a name unique, and `PROP`
// is a prop's name. `isHidden` says that the source does not show the input, so that only a watcher can see it.

const pinia = (members = '') =>
  `export const use@ = defineStore('store@', { state: () => ({ id: 1 }), ${members} })`
const store = (members, rest) => ({
  shared: pinia(members),
  write: 'store@.id = v',
  ...rest,
  local: `const store@ = use@(); ${rest.local ?? ''}`,
})
const ref = (local, rest) => ({ local: `const id@ = ref(1); ${local}`, write: 'id@.value = v', ...rest })
const sharedRef = (shared, rest) => ({
  shared: `export const id@ = ref(1); ${shared}`,
  write: 'id@.value = v',
  ...rest,
})
const prop = (rest) => ({ write: "props.setProp('PROP', v)", ...rest })

const vue = {
  ref: ref('', { read: 'id@.value' }),
  unref: ref('', { read: 'unref(id@)' }),
  'getter by toValue': ref('const get@ = () => id@.value', { read: 'toValue(get@)' }),
  'map of toValue': ref('const args@ = [id@]', { read: 'args@.map(toValue)[0]' }),
  computed: ref('const next@ = computed(() => id@.value + 1)', { read: 'next@.value' }),
  'computed instance': ref('const made@ = computed(() => new Params(id@.value))', {
    read: 'made@.value.get()',
  }),
  'computed client': ref('const api@ = computed(() => connect(id@.value))', { fetch: 'api@.value.fetch()' }),
  'whole getter': ref('const get@ = () => id@.value', { fetch: 'loadBy(get@)' }),
  'object with a getter': ref('const box@ = { get id() { return id@.value } }', { read: 'box@.id' }),
  'class with a private ref': {
    shared:
      'export class Box@ { #id = ref(1); read() { return this.#id.value } set(v) { this.#id.value = v } }',
    local: 'const box@ = new Box@()',
    read: 'box@.read()',
    write: 'box@.set(v)',
    isHidden: true,
  },
  reactive: { local: 'const form@ = reactive({ id: 1 })', read: 'form@.id', write: 'form@.id = v' },
  'whole reactive': {
    local: 'const form@ = reactive({ id: 1 })',
    fetch: 'loadId(form@)',
    write: 'form@.id = v',
  },
  'reactive Map': {
    local: "const map@ = reactive(new Map([['id', 1]]))",
    read: "map@.get('id')",
    write: "map@.set('id', v)",
  },
  prop: prop({ read: 'props.PROP' }),
  toRef: prop({ local: "const id@ = toRef(props, 'PROP')", read: 'id@.value' }),
  'imported ref': sharedRef('', { read: 'id@.value' }),
  'imported reactive whole': {
    shared: 'export const form@ = reactive({ id: 1 })',
    fetch: 'loadId(form@)',
    write: 'form@.id = v',
    isHidden: true,
  },
  'imported reader': sharedRef('export const read@ = () => id@.value', { read: 'read@()', isHidden: true }),
  'imported fetcher': sharedRef('export const fetch@ = () => load(id@.value)', {
    fetch: 'fetch@()',
    isHidden: true,
  }),
  'imported URL': {
    shared: "export const page@ = shallowReactive({ url: new URL('app:/?q=1') })",
    read: "Number(page@.url.searchParams.get('q'))",
    write: "page@.url = new URL('app:/?q=' + v)",
  },
  'Pinia field': store('', { read: 'store@.id' }),
  'Pinia getter': store('getters: { twice: (state) => state.id * 2 }', { read: 'store@.twice' }),
  'Pinia refs': store('', { local: 'const { id: id@ } = storeToRefs(store@)', read: 'id@.value' }),
  'Pinia client': store('getters: { sdk: (state) => connect(state.id) }', {
    local: 'const { sdk: sdk@ } = storeToRefs(store@)',
    fetch: 'sdk@.value.fetch()',
  }),
  'Pinia store whole': store('', { fetch: 'loadId(store@)' }),
  'Pinia method': store('actions: { toId() { return this.id } }', { read: 'store@.toId()', isHidden: true }),
  'Pinia action': store('actions: { fetchMine() { return load(this.id) } }', {
    fetch: 'store@.fetchMine()',
    isHidden: true,
  }),
  'Pinia setup store': {
    shared: "export const use@ = defineStore('store@', () => ({ id: ref(1) }))",
    local: 'const store@ = use@()',
    read: 'store@.$state.id',
    write: 'store@.$patch({ id: v })',
  },
  'Pinia inline': store('', { read: 'use@().id' }),
}

const rune = (local, rest) => ({ local: `let id@ = $state(1); ${local}`, write: 'id@ = v', ...rest })
const sharedRune = (shared, rest) => ({
  shared: `export const session@ = $state({ id: 1 }); ${shared}`,
  write: 'session@.id = v',
  ...rest,
})
const runeClass = (members, rest) => ({
  shared: `export class Box@ { ${members} }`,
  local: 'const box@ = new Box@()',
  write: 'box@.id = v',
  ...rest,
})

const svelte = {
  $state: rune('', { read: 'id@' }),
  $derived: rune('const next@ = $derived(id@ + 1)', { read: 'next@' }),
  '$derived.by': rune('const next@ = $derived.by(() => id@ + 1)', { read: 'next@' }),
  'destructured $derived': rune('const { next: next@ } = $derived({ next: id@ + 1 })', { read: 'next@' }),
  'derived instance': rune('const made@ = $derived(new Params(id@))', { read: 'made@.get()' }),
  'derived client': rune('const api@ = $derived(connect(id@))', { fetch: 'api@.fetch()' }),
  'whole getter': rune('const get@ = () => id@', { fetch: 'loadBy(get@)' }),
  'object with a getter': rune('const box@ = { get id() { return id@ } }', { read: 'box@.id' }),
  '$state.raw': { local: 'let form@ = $state.raw({ id: 1 })', read: 'form@.id', write: 'form@ = { id: v }' },
  '$state.snapshot': {
    local: 'const form@ = $state({ id: 1 })',
    fetch: 'loadId($state.snapshot(form@))',
    write: 'form@.id = v',
  },
  'whole proxy': { local: 'const form@ = $state({ id: 1 })', fetch: 'loadId(form@)', write: 'form@.id = v' },
  SvelteMap: {
    local: "const map@ = new SvelteMap([['id', 1]])",
    read: "map@.get('id')",
    write: "map@.set('id', v)",
  },
  SvelteURL: {
    shared: "export const url@ = new SvelteURL('app:/?q=1')",
    read: "Number(url@.searchParams.get('q'))",
    write: "url@.searchParams.set('q', v)",
  },
  prop: prop({ read: 'props.PROP' }),
  store: { shared: 'export const id@ = writable(1)', read: '$id@', write: 'id@.set(v)' },
  fromStore: {
    local: 'const source@ = writable(1); const id@ = fromStore(source@)',
    read: 'id@.current',
    write: 'source@.set(v)',
  },
  'imported state': sharedRune('', { read: 'session@.id' }),
  'imported state whole': sharedRune('', { fetch: 'loadId(session@)', isHidden: true }),
  'imported reader': sharedRune('export const read@ = () => session@.id', {
    read: 'read@()',
    isHidden: true,
  }),
  'imported fetcher': sharedRune('export const fetch@ = () => load(session@.id)', {
    fetch: 'fetch@()',
    isHidden: true,
  }),
  'class field': runeClass('id = $state(1)', { read: 'box@.id' }),
  'class whole': runeClass('id = $state(1)', { fetch: 'loadId(box@)' }),
  'class method': runeClass('id = $state(1); fetchMine() { return load(this.id) }', {
    fetch: 'box@.fetchMine()',
    isHidden: true,
  }),
  'private field': runeClass('#id = $state(1); read() { return this.#id } set(v) { this.#id = v }', {
    read: 'box@.read()',
    write: 'box@.set(v)',
    isHidden: true,
  }),
}

const SIGNAL = 'const [id@, set@] = createSignal(1);'
const signal = (local, rest) => ({ local: `${SIGNAL} ${local}`, write: 'set@(v)', ...rest })
const sharedSignal = (shared, rest) => ({
  shared: `${SIGNAL} export { id@, set@ }; ${shared}`,
  write: 'set@(v)',
  ...rest,
})
const STORE = 'const [form@, set@] = createStore({ id: 1 });'

const solid = {
  signal: signal('', { read: 'id@()' }),
  memo: signal('const next@ = createMemo(() => id@() + 1)', { read: 'next@()' }),
  'derived function': signal('const next@ = () => id@() + 1', { read: 'next@()' }),
  'memo instance': signal('const made@ = createMemo(() => new Params(id@()))', { read: 'made@().get()' }),
  'memo client': signal('const api@ = createMemo(() => connect(id@()))', { fetch: 'api@().fetch()' }),
  'whole accessor': signal('', { fetch: 'loadBy(id@)', isHidden: true }),
  'object with a getter': signal('const box@ = { get id() { return id@() } }', { read: 'box@.id' }),
  'signal as a pair': { local: 'const pair@ = createSignal(1)', read: 'pair@[0]()', write: 'pair@[1](v)' },
  store: { local: STORE, read: 'form@.id', write: "set@('id', v)" },
  'whole store': { local: STORE, fetch: 'loadId(form@)', write: "set@('id', v)" },
  mutable: { local: 'const form@ = createMutable({ id: 1 })', read: 'form@.id', write: 'form@.id = v' },
  prop: prop({ read: 'props.PROP' }),
  splitProps: prop({ local: "const [own@] = splitProps(props, ['PROP'])", read: 'own@.PROP' }),
  'imported store': { shared: `${STORE} export { form@, set@ }`, read: 'form@.id', write: "set@('id', v)" },
  'imported signal': sharedSignal('', { read: 'id@()', isHidden: true }),
  'imported fetcher': sharedSignal('export const fetch@ = () => load(id@())', {
    fetch: 'fetch@()',
    isHidden: true,
  }),
  'service from a hook': sharedSignal('export const use@ = () => ({ fetchMine: () => load(id@()) })', {
    local: 'const service@ = use@()',
    fetch: 'service@.fetchMine()',
    isHidden: true,
  }),
}

const field = (local, rest) => ({ local: `id@ = signal(1); ${local}`, write: 'this.id@.set(v)', ...rest })
const service = (members, rest) => ({
  shared: `@Injectable({ providedIn: 'root' }) export class Service@ { id = signal(1); ${members} }`,
  local: 'service@ = inject(Service@)',
  write: 'this.service@.id.set(v)',
  ...rest,
})

// Angular has no watcher, so its list has no input that the source does not show.
const angular = {
  signal: field('', { read: 'this.id@()' }),
  computed: field('next@ = computed(() => this.id@() + 1)', { read: 'this.next@()' }),
  linkedSignal: field('next@ = linkedSignal(() => this.id@() + 1)', { read: 'this.next@()' }),
  'computed instance': field('made@ = computed(() => new Params(this.id@()))', {
    read: 'this.made@().get()',
  }),
  'computed client': field('api@ = computed(() => connect(this.id@()))', { fetch: 'this.api@().fetch()' }),
  'whole signal': field('', { fetch: 'loadBy(this.id@)' }),
  getter: field('get now@() { return this.id@() }', { read: 'this.now@' }),
  method: field('read@() { return this.id@() }', { read: 'this.read@()' }),
  'signal of an object': {
    local: 'form@ = signal({ id: 1 })',
    read: 'this.form@().id',
    write: 'this.form@.set({ id: v })',
  },
  input: { local: 'PROP = input(1)', read: 'this.PROP()', write: "setProp('PROP', v)" },
  toSignal: {
    local: 'source@ = new BehaviorSubject(1); id@ = toSignal(this.source@, { requireSync: true })',
    read: 'this.id@()',
    write: 'this.source@.next(v)',
  },
  'imported signal': { shared: 'export const id@ = signal(1)', read: 'id@()', write: 'id@.set(v)' },
  'imported state': {
    shared: 'export const session@ = { id: signal(1) }',
    read: 'session@.id()',
    write: 'session@.id.set(v)',
  },
  "service's signal": service('', { read: 'this.service@.id()' }),
  "service's reader": service('read@() { return this.id() }', { read: 'this.service@.read@()' }),
  "service's fetcher": service('fetchMine() { return load(this.id()) }', {
    fetch: 'this.service@.fetchMine()',
  }),
}

export const INPUTS = { vue, svelte, solid, angular }
