// Generated components, through each framework's own compiler, in development and in production.
import { casesOf } from './frameworks/cases'
import { describeFaults, faultsOf } from './frameworks/faults'
import { buildCases, runCases, withBuild } from './frameworks/run'

const MIXTURES = Number(process.env.FRAMEWORK_RUNS ?? 20)
const SEED = Number(process.env.FRAMEWORK_SEED ?? 1)
const HOSTS = { frameworks: ['vue', 'svelte', 'solid'], angular: ['angular'] }

/** A way to break the runtime, the framework to break it in, and the fault that must be found. */
const SABOTAGE = [
  ['drop the inputs', 'angular', 'old data, in silence'],
  ['watch nothing', 'svelte', 'old data, in silence'],
  ['key the mode', 'solid', 'the modes have different keys'],
  ['never answer', 'vue', 'it loops or stays pending'],
]

describe.each(Object.entries(HOSTS))('%s', (host, frameworks) => {
  const sabotages = SABOTAGE.filter(([, framework]) => frameworks.includes(framework))
  const runs = {}

  beforeAll(async () => {
    const build = await buildCases(
      host,
      'search',
      frameworks.flatMap((name) => casesOf(name, MIXTURES, SEED)),
    )
    await withBuild(build, async (visit) => {
      for (const name of frameworks) runs[name] = await runCases(build, visit, name)
      for (const [sabotage, name] of sabotages) runs[sabotage] = await runCases(build, visit, name, sabotage)
    })
  })

  test.each(frameworks)('%s shows fresh data, or something is reported', (name) => {
    const { outcomes, strays } = runs[name]
    expect([...describeFaults(outcomes), ...new Set(strays)]).toEqual([])
    const isFollowed = ({ production: { steps } }) =>
      steps.length > 0 && steps.every(({ shown, fresh }) => shown === fresh)
    // Reports alone must not pass the search.
    expect(outcomes.filter(isFollowed).length).toBeGreaterThan(outcomes.length / 2)
  })

  test.each(sabotages)('the search notices a runtime made to %s, in %s', (sabotage, _framework, fault) => {
    expect(runs[sabotage].outcomes.flatMap(faultsOf)).toContain(fault)
  })
})
