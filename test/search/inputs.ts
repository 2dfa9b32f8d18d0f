class Point {
  constructor(x) {
    this.x = x
  }
  describe() {
    return `point ${this.x}`
  }
}

const VALUES = [
  1,
  2,
  0,
  'a',
  'x',
  '',
  null,
  undefined,
  true,
  7n,
  [1, 2],
  [3],
  { x: 1, y: { x: 2 } },
  { x: 1, y: { x: 3 } },
  { x: 2 },
  new Point(8),
  new Point(9),
]

export const SECRETS = ['planted-secret-of-user-1', 'planted-secret-of-user-2']
export const PLANTED = /planted-secret-of-user-\d/g

const PLACES = ['mode', 'a', 'b', 'c', 'value']
export const INPUT_NUMBERS = PLACES.length * 4

/** One set of inputs, then others that differ from it in one place: that is where a missing capture shows. */
export function inputsFrom(numbers) {
  const changes = numbers.map((number, index) => ({
    [PLACES[index % PLACES.length]]: VALUES[number % VALUES.length],
  }))
  const first = Object.assign({ secret: SECRETS[0] }, ...changes.slice(0, PLACES.length))
  return [{}, ...changes.slice(PLACES.length), { secret: SECRETS[1] }].map((change) => ({
    ...first,
    ...change,
  }))
}
