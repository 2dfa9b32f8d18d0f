import { checkMovement } from '../src/development/movement'

const START = Date.UTC(2024, 0, 1)

afterEach(() => jest.restoreAllMocks())

/** Three rows render in turns of their own, all within one millisecond, and again every five. */
async function reportsOf(site, dateAt) {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  const clock = jest.spyOn(Date, 'now')
  for (let round = 0; round < 20; round++) {
    clock.mockReturnValue(START + round * 5)
    for (const id of [1, 2, 3]) {
      checkMovement(site, [id, dateAt(round)], (index) => ['id', 'date'][index])
      await Promise.resolve()
    }
  }
  return warn.mock.calls.flat()
}

test('a key that follows the clock is reported where rows render faster than the clock ticks', async () => {
  expect(await reportsOf('rows', () => Date.now())).toEqual([
    expect.stringMatching(/`date` is new each time/),
  ])
})

test('rows that go through the days at that pace are not', async () => {
  expect(await reportsOf('days', (round) => START + round * 864e5)).toEqual([])
})
