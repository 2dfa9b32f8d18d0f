import { traverse } from '@babel/core'

/** For each name in the programs, how it is used: called, spread into an object, or read for its members. */
export function usesIn(programs) {
  const newUse = () => ({ isCalled: false, isSpread: false, members: new Map() })
  const memberOf = ({ members }, name) => members.get(name) ?? members.set(name, newUse()).get(name)
  const all = newUse()
  const visitor = {
    ReferencedIdentifier(start) {
      let path = start
      let use = memberOf(all, path.node.name)
      while (path.key === 'object' && !path.parent.computed) {
        path = path.parentPath
        use = memberOf(use, path.node.property.name)
      }
      use.isCalled ||= path.key === 'callee'
      use.isSpread ||= path.parentPath.isSpreadElement() && path.parentPath.parentPath.isObjectExpression()
    },
  }
  for (const program of programs) traverse(program, visitor)
  return all.members
}

/** What a call returns: something like an API client, which has every method and no data. */
const service = () => new Proxy(() => {}, { get: service, apply: service })

/** A value that suits `use` and equals no other name's. A function reports its calls to `onCall`. */
export function standInFor(name, { isCalled, isSpread, members }, onCall) {
  const calledMembers = [...members].filter(([, use]) => use.isCalled).map(([member]) => member)
  if (calledMembers.some((method) => method in Array.prototype)) return [`<${name}[0]>`, `<${name}[1]>`]
  if (!isCalled && !isSpread && members.size === 0) return `<${name}>`

  const fields = [...members].map(([member, use]) => [member, standInFor(`${name}.${member}`, use, onCall)])
  const fn = (...args) => {
    onCall(name, args)
    return /(^q|Q)ueryOptions$/.test(name) ? args[0] : service()
  }
  return Object.assign(isCalled ? fn : {}, Object.fromEntries(fields))
}
