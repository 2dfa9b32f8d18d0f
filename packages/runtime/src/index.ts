export {
  $generated,
  $inherit,
  $key,
  $made,
  $missing,
  $named,
  $read,
  $receiver,
  $repage,
  $scalar,
  $secret,
  $spread,
  $tag,
  $text,
} from './compiled'
export { $client, $clientName } from './clients'
export { $register, $reportOpaque } from './development'
export { identify } from './identify'
export { $inspect } from './inspect'
export { keyOf, under, unkeyed } from './markers'
export * from './reactive'
export { requireKeys } from './require-keys'
export type { KeyOf } from './tanstack'
