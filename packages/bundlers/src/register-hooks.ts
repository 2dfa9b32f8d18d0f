// Node runs this file in a thread of its own.
export { load } from './register/hooks'
export { shareWarningsWith as initialize } from './register/warnings'
