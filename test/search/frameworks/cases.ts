import fc from 'fast-check'
import { SHAPES, USES } from './components'
import { INPUTS } from './inputs'

/** The limit of the watchers: they do not see what is read after an `await`, and no key sees a hidden input. */
const isBeyondWatchers = ({ framework, inputs, shape }) =>
  shape === 'late' && inputs.some((input) => INPUTS[framework][input].isHidden)

/** Each input alone, which is the smallest form of most faults, and then `count` random mixtures. */
export function casesOf(framework, count, seed) {
  const oneOf = (table) => fc.constantFrom(...Object.keys(table))
  const alone = Object.keys(INPUTS[framework]).map((input) => ({
    framework,
    inputs: [input],
    uses: [],
    shape: 'plain',
  }))
  const mixture = fc.record({
    framework: fc.constant(framework),
    inputs: fc.array(oneOf(INPUTS[framework]), { minLength: 1, maxLength: 2 }),
    uses: fc.tuple(oneOf(USES), oneOf(USES)),
    shape: oneOf(SHAPES),
    variant: fc.boolean(),
  })
  const allowed = mixture.filter((spec) => !isBeyondWatchers(spec))
  return [...alone, ...fc.sample(allowed, { numRuns: count, seed, unbiased: true })]
}
