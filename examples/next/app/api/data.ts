import type { ChemicalElement } from '@/lib/api'

const rows: [symbol: string, name: string, mass: number, group: number, note: string][] = [
  ['H', 'Hydrogen', 1.008, 1, 'The most common element in the universe.'],
  ['He', 'Helium', 4.003, 18, 'Seen in sunlight before it was found on Earth.'],
  ['Li', 'Lithium', 6.94, 1, 'The lightest metal.'],
  ['Be', 'Beryllium', 9.012, 2, 'Almost transparent to X-rays.'],
  ['B', 'Boron', 10.81, 13, 'Helps glass to survive sudden heat.'],
  ['C', 'Carbon', 12.011, 14, 'Both graphite and diamond.'],
  ['N', 'Nitrogen', 14.007, 15, 'Most of the air.'],
  ['O', 'Oxygen', 15.999, 16, 'Pale blue as a liquid.'],
  ['F', 'Fluorine', 18.998, 17, 'The most electronegative element.'],
  ['Ne', 'Neon', 20.18, 18, 'Glows reddish orange in a discharge tube.'],
  ['Na', 'Sodium', 22.99, 1, 'A metal soft enough to cut with a knife.'],
  ['Mg', 'Magnesium', 24.305, 2, 'Sits at the centre of chlorophyll.'],
  ['Al', 'Aluminium', 26.982, 13, 'The most common metal in the crust of the Earth.'],
  ['Si', 'Silicon', 28.085, 14, 'In sand, glass and computer chips.'],
  ['P', 'Phosphorus', 30.974, 15, 'Its white form glows in air.'],
  ['S', 'Sulfur', 32.06, 16, 'Yellow crystals that burn with a blue flame.'],
  ['Cl', 'Chlorine', 35.45, 17, 'With sodium, it makes table salt.'],
  ['Ar', 'Argon', 39.95, 18, 'Almost one percent of the air.'],
]

// Each route can get its own copy of this module, and all of them must see one collection.
const store = globalThis as { elements?: ChemicalElement[] }

export const elements = (store.elements ??= rows.map(([symbol, name, mass, group, note], index) => ({
  number: index + 1,
  symbol,
  name,
  mass,
  group,
  note,
  collected: false,
})))
