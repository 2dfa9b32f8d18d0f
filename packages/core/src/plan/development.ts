import type { Node } from '../outline/node'
import { lookUp } from '../outline/scope'
import type { Origin } from '../read/fetch/origin'
import { type Term, term } from '../term'
import { type Planner, ValueWriter } from './values'

/** Rspack calls every build `development`, so the bundler's own `NODE_ENV` gets the last word. */
export function inDevelopment(code: Term, at: Node): Term {
  if (lookUp('process', at)) return code
  const mode = term('member', 'NODE_ENV', [term('member', 'env', [term('global', 'process')])])
  return term('binary', '&&', [term('binary', '!==', [mode, term('string', 'production')]), code])
}

/** Ends the module with a list of the functions behind its shared names, for the runtime to compare. */
export function registerSharedNames(origins: Origin[], planner: Planner): void {
  const { file, edits } = planner
  const { program } = file.outline
  const writer = new ValueWriter(planner, program)
  const unique = new Map(origins.map((origin) => [origin.identity, origin]))
  const entries = [...unique.values()].flatMap(({ name, module, path }) => {
    if (name === undefined || module === undefined || path.root.binding?.scope !== program) return []
    return term('array', '', [
      term('string', name),
      term('string', module),
      term('thunk', '', [writer.writePath(path)]),
    ])
  })
  if (entries.length > 0)
    edits.add('append', program, inDevelopment(edits.call('$register', ...entries), program))
}
