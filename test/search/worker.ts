// One search, in a process of its own: only a file can catch what a Wasm plugin writes to standard error.
import fc from 'fast-check'
import { Generator } from './generate'
import { SABOTAGE, makeCheck } from './properties'
import { INPUT_NUMBERS, inputsFrom } from './record'
import { spell } from './spelling'

const { standardError, seed, runs, sabotage } = JSON.parse(process.argv[2])
const tally = { programs: 0, refused: 0, warned: 0, fetches: 0 }
const check = makeCheck(standardError, SABOTAGE[sabotage], tally)
const numbers = (minLength, maxLength) =>
  fc.array(fc.noBias(fc.nat(5039)), { minLength, maxLength, size: 'max' })
const sourceOf = (choices, isPlain) => spell(new Generator(choices).program(), isPlain)

// Generated programs leave requests behind when they throw.
process.on('unhandledRejection', () => undefined)

const checkChoices = (choices, picks) =>
  check(sourceOf(choices, true), sourceOf(choices, false), inputsFrom(picks))

/** Sets runs of choices to 0, the simplest. fast-check would remove them, which shifts the meaning of all the rest. */
async function shrink(choices, picks, error) {
  for (const size of [64, 16, 4, 1, 1]) {
    for (let start = 0; start < choices.length; start += size) {
      const simpler = choices.map((choice, index) => (index >= start && index < start + size ? 0 : choice))
      if (sourceOf(simpler, true).length >= sourceOf(choices, true).length) continue
      await checkChoices(simpler, picks).catch((failure) => ([choices, error] = [simpler, failure]))
    }
  }
  return `${error.message}\n\n${sourceOf(choices, true)}`
}

async function main() {
  const property = fc.asyncProperty(
    fc.noBias(numbers(0, 500)),
    numbers(INPUT_NUMBERS, INPUT_NUMBERS),
    checkChoices,
  )
  const { failed, counterexample, errorInstance } = await fc.check(property, {
    seed,
    numRuns: runs,
    endOnFailure: true,
  })
  const counts = { ...tally }
  let failure
  if (failed)
    failure = sabotage === 'none' ? await shrink(...counterexample, errorInstance) : errorInstance.message
  console.log(JSON.stringify({ ...counts, failure }))
}

void main()
