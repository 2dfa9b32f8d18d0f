import { type Shape, type Variable, variablesOf } from './shapes'

/** The variables whose values can be told from these shapes: `id` from `/users/${id}`, but not from `id > 0`. */
function heldIn(shapes: Shape[]): Variable[] {
  return variablesOf(shapes).flatMap((variable) => [
    variable,
    ...(variable.isLossless ? heldIn(variable.inputs ?? []) : []),
  ])
}

/** Gives a test for whether a value is settled once the values in `shapes` are. */
export function holderOf(shapes: Shape[]): (value: Shape) => boolean {
  const ids = heldIn(shapes).map(({ id }) => id)
  const isHeld = (value: Shape): boolean =>
    variablesOf([value]).every(
      ({ id, inputs }) => ids.some((held) => id.startsWith(held)) || inputs?.every(isHeld),
    )
  return isHeld
}
