import { useQuery as useCached } from '@tanstack/react-query'
import { getUser as loadPerson } from './api/index'
import { Names } from './names'

/** The query of `Profile`, with every name and the whole spelling changed. */
export function Badge(props: { author: { id: number } }) {
  const person = useCached({
    async queryFn() {
      const found = await loadPerson(props.author.id)
      return found
    },
  })
  return <Names of={person.data} />
}
