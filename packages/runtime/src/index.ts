export {
  $concat,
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
export { $unwatched } from './development/unwatched'
export { $watchReads } from './development/watch'
export { $watchSolid, $watchSvelte, $watchVue } from './development/watchers'
export { identify } from './identify'
export { $inspect } from './inspect'
export { keyOf, under, unkeyed } from './markers'
export * from './reactive'
export { requireKeys } from './require-keys'
export type { KeyOf } from './tanstack'
