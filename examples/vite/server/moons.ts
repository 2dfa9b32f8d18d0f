import type { Moon } from '../src/api.ts'

const rows: [
  name: string,
  planet: string,
  radiusKm: number,
  orbitDays: number,
  color: string,
  note: string,
][] = [
  ['Ganymede', 'Jupiter', 2634, 7.15, '#b3a28c', 'Wider than Mercury, with its own magnetic field.'],
  ['Titan', 'Saturn', 2575, 15.95, '#e8b04f', 'Methane rains from an orange sky into lakes.'],
  ['Callisto', 'Jupiter', 2410, 16.69, '#8a7f73', 'An ancient surface, covered in craters.'],
  ['Io', 'Jupiter', 1822, 1.77, '#e6d55c', 'Tides keep hundreds of volcanoes active.'],
  ['Moon', 'Earth', 1737, 27.32, '#c9c9c9', 'Drifts almost four centimetres farther away each year.'],
  ['Europa', 'Jupiter', 1561, 3.55, '#dfc7a7', 'A shell of cracked ice over a salty ocean.'],
  ['Triton', 'Neptune', 1353, 5.88, '#d9b8bd', 'Orbits against the spin of its planet.'],
  ['Titania', 'Uranus', 789, 8.71, '#b5aaa6', 'Cut by canyons hundreds of kilometres long.'],
  ['Rhea', 'Saturn', 764, 4.52, '#cfd2d6', 'About three parts ice to one part rock.'],
  ['Oberon', 'Uranus', 761, 13.46, '#a8918c', 'The outermost large moon of Uranus.'],
  ['Iapetus', 'Saturn', 734, 79.32, '#9c8566', 'Dark on one side and bright on the other.'],
  ['Charon', 'Pluto', 606, 6.39, '#a39a98', 'Half as wide as Pluto, with a red polar cap.'],
]

export const moons: Moon[] = rows.map(([name, planet, radiusKm, orbitDays, color, note]) => ({
  id: name.toLowerCase(),
  name,
  planet,
  radiusKm,
  orbitDays,
  color,
  note,
  starred: false,
}))
