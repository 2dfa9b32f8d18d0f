import { defer } from 'rxjs'
import { getUser } from '../../frameworks/src/api'

export const observeUser = (id: number) => defer(() => getUser(id))
