// What a type annotation says of a value. It reads the parser's tree, since the outline has no types.
import { type Binding, type Node, child, initialiserOf, parentOf, selectorOf } from '@query-autokey/core'
import type { Definitions } from '../modules/definitions'
import type { Module } from '../modules/modules'
import { asCall, memoised } from '../nodes'

/** `string`, `number`, `boolean`, `array` or `object`, or the JSON of one literal, or `undefined`. */
export type Type = string

/** The fields that are read here, of Babel's nodes and ESTree's alike. */
interface Syntax {
  type: string
  name?: string
  value?: unknown
  optional?: boolean
  id?: Syntax
  key?: Syntax
  local?: Syntax
  imported?: Syntax
  exported?: Syntax
  source?: Syntax | null
  literal?: Syntax
  typeName?: Syntax
  expression?: Syntax
  declaration?: Syntax | null
  typeAnnotation?: Syntax | null
  typeArguments?: { params: Syntax[] } | null
  typeParameters?: { params: Syntax[] } | null
  body?: { body: Syntax[] }
  types?: Syntax[]
  members?: Syntax[]
  extends?: Syntax[] | null
  specifiers?: Syntax[]
}

const KEYWORDS: Record<string, Type | undefined> = {
  TSStringKeyword: 'string',
  TSNumberKeyword: 'number',
  TSBooleanKeyword: 'boolean',
  TSNullKeyword: 'null',
  TSUndefinedKeyword: 'undefined',
  TSArrayType: 'array',
  TSTupleType: 'array',
}
/** In a key, a ref stands for its value. */
const BOXES = /^(Ref|ComputedRef|MaybeRef|MaybeRefOrGetter|Readonly)$/
/** These routers give every parameter of a path as text, whatever it is cast to. */
const TEXT_ROUTERS = /^(react-router(-dom)?|@remix-run\/react|@solidjs\/router|wouter)$/
const MAX_STEPS = 60

const syntaxOf = (node: Node): Syntax | undefined => node.source as Syntax | undefined

/** A file's types and imports by name. An `export *` stands under `*`. */
const namesIn = memoised(({ program }: Module) => {
  const names = new Map<string | undefined, Syntax | { source: string; name: string | undefined }>()
  const stars: string[] = []
  for (const statement of program.body as Syntax[]) {
    const source = String(statement.source?.value)
    const declared = statement.declaration ?? statement
    if (/^TS(TypeAlias|Interface)Declaration$/.test(declared.type)) names.set(declared.id?.name, declared)
    if (statement.type === 'ExportAllDeclaration') stars.push(source)
    for (const { imported, exported, local } of statement.source ? (statement.specifiers ?? []) : [])
      names.set((exported ?? local)?.name, { source, name: (imported ?? local)?.name })
  }
  return { names, stars }
})

class TypeReader {
  private steps = MAX_STEPS

  constructor(private readonly definitions: Definitions) {}

  /** The type of the property at `path` in a value of this type. */
  read(type: Syntax | null | undefined, path: string[], file: Module): Type[] | undefined {
    if (!type || this.steps-- <= 0) return undefined
    switch (type.type) {
      case 'TSTypeAnnotation':
      case 'TSParenthesizedType':
      case 'TSTypeAliasDeclaration':
        return this.read(type.typeAnnotation, path, file)
      case 'TSUnionType': {
        const all = (type.types ?? []).map((it) => this.read(it, path, file))
        return all.every((it) => it !== undefined) ? all.flat() : undefined
      }
      case 'TSTypeLiteral':
      case 'TSInterfaceDeclaration':
        return this.readMember(type, path, file)
      case 'TSTypeReference': {
        const name = type.typeName?.name
        const [inner] = (type.typeArguments ?? type.typeParameters)?.params ?? []
        if (inner)
          return BOXES.test(name ?? '')
            ? this.read(inner, path[0] === 'value' ? path.slice(1) : path, file)
            : undefined
        return this.readNamed(name, path, file)
      }
    }
    const value = type.literal?.value
    const own = ['string', 'number', 'boolean'].includes(typeof value)
      ? JSON.stringify(value)
      : KEYWORDS[type.type]
    if (path.length > 0) return own === 'null' || own === 'undefined' ? ['undefined'] : undefined
    return own ? [own] : undefined
  }

  private readMember(owner: Syntax, [name, ...rest]: string[], file: Module): Type[] | undefined {
    const members = owner.members ?? owner.body?.body ?? []
    if (name === undefined) return members.length > 0 ? ['object'] : undefined
    const member = members.find(({ type, key }) => type === 'TSPropertySignature' && key?.name === name)
    if (!member)
      return (owner.extends ?? [])
        .map((it) => this.readNamed(it.expression?.name, [name, ...rest], file))
        .find(Boolean)
    const types = this.read(member.typeAnnotation, rest, file)
    return types && member.optional ? [...types, 'undefined'] : types
  }

  private readNamed(name: string | undefined, path: string[], file: Module): Type[] | undefined {
    if (name === undefined || this.steps-- <= 0) return undefined
    const { names, stars } = namesIn(file)
    const named = names.get(name)
    if (named && 'type' in named) return this.read(named, path, file)
    const { definitions } = this
    for (const source of named ? [named.source] : stars.slice(0, MAX_STEPS)) {
      const target = definitions.isDependency(file, source) ? undefined : definitions.targetOf(file, source)
      const isLikely = target && (named || definitions.modules.textAt(target)?.code.includes(name))
      const other = isLikely ? definitions.modules.moduleAt(target) : undefined
      const types = other && this.readNamed(named?.name ?? name, path, other)
      if (types) return types
    }
    return undefined
  }
}

/** What the property at `steps` of a variable can be, where the source says. */
export function typesOf(
  binding: Binding,
  steps: string[],
  file: Module,
  definitions: Definitions,
): Type[] | undefined {
  const { pattern, steps: picked } = selectorOf(binding)
  const holder = parentOf(binding.identifier)
  if (holder.kind === 'spread') return undefined
  const path = [...picked, ...steps]
  const declared = syntaxOf(pattern.kind === 'default' ? child(pattern, 0) : pattern)
  const reader = new TypeReader(definitions)
  const made = initialiserOf(binding)
  const call = made && asCall(made)
  let types = reader.read(declared?.typeAnnotation, path, file)
  if (made && call && !types) {
    const [argument] = (syntaxOf(made)?.typeArguments ?? syntaxOf(made)?.typeParameters)?.params ?? []
    const isRouted =
      call.name === 'useParams' && TEXT_ROUTERS.test(call.callee.binding?.imported?.source ?? '')
    if (isRouted && path.length === 1 && holder.kind !== 'default') types = ['string', 'undefined']
    if (call.name === 'defineProps') types = reader.read(argument, path, file)
    if (call.name === 'useState' && path[0] === '0' && call.args[0])
      types = reader.read(argument, path.slice(1), file)
  }
  if (holder.kind === 'default' && steps.length === 0) return types?.filter((type) => type !== 'undefined')
  return types && declared?.optional ? [...types, 'undefined'] : types
}

/** The name of a variable's type, as in `client: QueryClient`. */
export const typeNameOf = ({ identifier }: Binding): string | undefined =>
  syntaxOf(identifier)?.typeAnnotation?.typeAnnotation?.typeName?.name
