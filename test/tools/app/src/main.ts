import { report } from './queries'

console.log(report())
