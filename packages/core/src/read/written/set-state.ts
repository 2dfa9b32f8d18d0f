// State that a query function sets. A written key that gained it would move with each fetch, and so cause the next.
import { initialiserOf, selectorOf, sourcesOf } from '../../outline/bindings'
import { type Node, child, contains, keyName, parentOf } from '../../outline/node'
import { type Path, calledName, calleeOf, isHookName, lastNameOf, pathOf, pathsIn } from '../../outline/paths'
import { limits } from '../../rules'
import { type FunctionFacts, codeOf } from '../function-facts'
import { isPairedSetter, pairedSettersIn } from '../side-effects'

export class SetState {
  /** The declarations of the form `[value, setValue]` whose setter the function uses. */
  private readonly pairs = new Set<Node>()
  /** `cursor` for `setCursor(next)` and for `setState({ cursor: next })`, in lower case. */
  private readonly fields = new Set<string>()

  constructor(private readonly facts: FunctionFacts) {
    const code = codeOf(facts)
    for (const setter of code.flatMap((unit) => pairedSettersIn(unit, facts.anchor)))
      this.pairs.add(setter.declaration)
    for (const unit of code) this.findFields(unit)
  }

  /** It is such state, or is computed from it. */
  has(path: Path): boolean {
    return this.traceBack(path).some((source) => this.isSet(source))
  }

  /** The path, and the locals that it is computed from. What a hook is given is an input too. */
  traceBack(start: Path): Path[] {
    if (this.pairs.size === 0 && this.fields.size === 0) return []
    const found = [start]
    const seen = new Set<Node>()
    for (const path of found) {
      const { binding } = path.root
      if (!binding?.isLocal || seen.has(binding.identifier) || seen.size > limits.hops || this.isSet(path))
        continue
      seen.add(binding.identifier)
      for (const input of sourcesOf(binding).flatMap((source) => pathsIn(source))) {
        const outer = input.root.binding
        if (outer?.isLocal && contains(outer.scope, this.facts.anchor)) found.push(input)
      }
    }
    return found
  }

  isSet({ root: { binding, text }, steps }: Path): boolean {
    if (!binding?.isLocal) return false
    const selector = selectorOf(binding).steps
    if (this.pairs.has(binding.declaration)) return selector[0] === '0'
    const isState = binding.kind !== 'variable' || isHookName(calledName(initialiserOf(binding)))
    return isState && [text, ...selector, ...steps].some((name) => this.fields.has(name.toLowerCase()))
  }

  private findFields(node: Node): void {
    if (node.kind === 'call' && this.mayStore(node))
      for (const field of fieldsSetBy(node)) this.fields.add(field)
    for (const part of node.children) this.findFields(part)
  }

  /** `url.setPage(page)` and `http.setLocale(locale)` prepare the request, and so come before it. */
  private mayStore(call: Node): boolean {
    const callee = pathOf(calleeOf(call))
    const binding = callee?.root.binding
    if (binding && (isPairedSetter(binding) || !contains(binding.scope, this.facts.anchor))) return false
    // `setLocale(locale)` hands on a value that it does not change.
    const given = pathOf(child(call, 1))
    const isOuter = given?.root.binding && contains(given.root.binding.scope, this.facts.anchor)
    if (isOuter && fieldsSetBy(call).includes(lastNameOf(given).toLowerCase())) return false
    const fetch = this.facts.fetch?.call
    const isGiven = binding?.isLocal && callee?.steps.length === 0
    return isGiven || parentOf(call).kind === 'call' || !fetch || call.last > fetch.last
  }
}

function fieldsSetBy(call: Node): string[] {
  const name = calledName(call)
  if (!/^set[A-Z]/.test(name)) return []
  const given = child(call, 1)
  if (name === 'setState' && given.kind === 'object')
    return given.children.flatMap((property) => keyName(property)?.toLowerCase() ?? [])
  return [name.slice(3).toLowerCase()]
}
