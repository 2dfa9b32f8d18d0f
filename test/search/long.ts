// npm run search -- [programs] [first seed]
import { search } from './run'
import { searchValues } from './values'

const BATCH = 2500
const [programs = 100_000, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number)

async function main() {
  console.log(`${searchValues({ seed: firstSeed, runs: programs * 5 })} different values passed`)
  const total = { programs: 0, refused: 0, warned: 0, fetches: 0 }
  for (let seed = firstSeed; total.programs < programs; seed++) {
    const { failure, ...tally } = await search({ seed, runs: Math.min(BATCH, programs - total.programs) })
    if (failure) {
      console.log(`seed ${seed}: ${failure}`)
      process.exitCode = 1
      return
    }
    for (const name of Object.keys(total)) total[name] += tally[name]
    console.log(`seed ${seed}: ${JSON.stringify(total)}`)
  }
}

void main()
