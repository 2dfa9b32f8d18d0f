// One search, in a process of its own: only a file can catch what a Wasm plugin writes to standard error.
import fc from 'fast-check'
import { compilersLoggingTo } from './compilers'
import { Generator } from './generate'
import { INPUT_NUMBERS, inputsFrom } from './inputs'
import { RESERVED, WORDS, meaningless, namesFrom } from './names'
import { SHARES, makeCheck } from './properties'
import { SABOTAGE } from './sabotage'
import { SCENES, sceneProgram } from './scenes'
import { spell } from './spelling'

const { standardError, seed, runs, sabotage, scene } = JSON.parse(process.argv[2])
const tally = { programs: 0, scenes: 0, refused: 0, warned: 0, fetches: 0, secretsSent: 0 }
const check = makeCheck(compilersLoggingTo(standardError), SABOTAGE[sabotage], tally)
const unusedWords = new Set(WORDS.filter((word) => !RESERVED.has(word)))

const numbers = (most, minLength, maxLength = minLength) =>
  fc.array(fc.nat(most), { minLength, maxLength, size: 'max' })
const oneIn = (count) => fc.nat(count - 1).map((number) => number === 0)
const anyScene = fc.constantFrom(...Object.keys(SCENES))
const trials = fc.noBias(
  fc.record({
    choices: numbers(5039, 0, 600),
    inputNumbers: numbers(5039, INPUT_NUMBERS),
    nameNumbers: numbers(2 ** 31 - 1, 32),
    hasKnownNames: oneIn(5).map((isRare) => !isRare),
    isDevelopment: oneIn(8),
    scene: scene ? fc.constant(scene) : fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, anyScene),
    share: fc.constantFrom(...SHARES),
  }),
)

// Generated programs leave requests behind when they throw.
process.on('unhandledRejection', () => undefined)

function prepare({ choices, inputNumbers, nameNumbers, scene, ...settings }) {
  const generator = new Generator(choices)
  const { program, expected } = scene ? sceneProgram(generator, scene) : { program: generator.program() }
  const { rename, given } = settings.hasKnownNames ? namesFrom(nameNumbers, program) : { rename: meaningless }
  const respelled = spell(program, rename)
  for (const name of given?.values() ?? []) unusedWords.delete(name)
  return { ...settings, expected, source: spell(program), respelled, inputs: inputsFrom(inputNumbers) }
}

/** Sets runs of choices to 0, the simplest. fast-check would remove them, which shifts the meaning of all the rest. */
async function shrink(trial, error) {
  for (const size of [64, 16, 4, 1, 1]) {
    for (let start = 0; start < trial.choices.length; start += size) {
      const choices = trial.choices.map((choice, index) =>
        index >= start && index < start + size ? 0 : choice,
      )
      const simpler = prepare({ ...trial, choices })
      if (simpler.source.length >= prepare(trial).source.length) continue
      await check(simpler).catch((failure) => ([trial, error] = [{ ...trial, choices }, failure]))
    }
  }
  const { source, respelled } = prepare(trial)
  return [error.message, source, 'The other spelling:', respelled].join('\n\n')
}

async function main() {
  const property = fc.asyncProperty(trials, (trial) => check(prepare(trial)))
  const { failed, counterexample, errorInstance } = await fc.check(property, {
    seed,
    numRuns: runs,
    endOnFailure: true,
  })
  const result = { tally: { ...tally }, unusedWords: [...unusedWords] }
  if (failed)
    result.failure =
      sabotage === 'none' ? await shrink(counterexample[0], errorInstance) : errorInstance.message
  console.log(JSON.stringify(result))
}

void main()
