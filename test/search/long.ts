// npm run search -- [programs] [first seed]
import { availableParallelism } from 'node:os'
import { search } from './run'
import { searchValues } from './values'

/** Programs for each process. A new one spends some seconds on loading and warming up. */
const BATCH = 10_000
const [programs = 100_000, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number)

const total = {}
let started = 0

async function searchBatches() {
  while (started * BATCH < programs && !process.exitCode) {
    const seed = firstSeed + started
    const { failure, tally } = await search({ seed, runs: Math.min(BATCH, programs - started++ * BATCH) })
    for (const [name, count] of Object.entries(tally)) total[name] = (total[name] ?? 0) + count
    console.log(`seed ${seed}: ${failure ?? JSON.stringify(total)}`)
    if (failure) process.exitCode = 1
  }
}

console.log(`${searchValues({ seed: firstSeed, runs: programs * 5 })} different values passed`)
for (let core = 0; core < availableParallelism(); core++) void searchBatches()
