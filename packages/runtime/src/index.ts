export { $generated, $infinite, $inherit, $key, $missing, $read, $scalar, $spread } from './compiled'
export { $register, $reportOpaque } from './development'
export { identify } from './identify'
export { keyOf, unkeyed } from './markers'
