import { withApp } from './support/app'
import { testRegister } from './support/register'

jest.setTimeout(300_000)

testRegister(() => process.execPath, withApp)
