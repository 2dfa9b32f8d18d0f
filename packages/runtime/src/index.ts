export {
  $generated,
  $inherit,
  $key,
  $missing,
  $named,
  $read,
  $receiver,
  $repage,
  $scalar,
  $spread,
  $tag,
  $text,
} from './compiled'
export { $register, $reportOpaque } from './development'
export { identify } from './identify'
export { keyOf, unkeyed } from './markers'
export { requireKeys } from './require-keys'
export type { KeyOf } from './tanstack'
