import { QueryClient, useQuery } from '@tanstack/solid-query'
import { render } from 'solid-js/web'
import { load } from './api'
import { expose } from './run'
import { session, setSession } from './solid-state'

expose('solid', QueryClient, (idiom, client) => {
  const idioms = {
    importedMethod: () => useQuery(() => ({ queryFn: () => load(session.id.toString()) }), () => client),
    importedList: () => useQuery(() => ({ queryFn: () => load(session.tags.join()) }), () => client),
  }
  function Idiom() {
    const query = idioms[idiom]()
    return <p>{query.data}</p>
  }
  setSession({ id: 1, tags: [1] })
  return { change: () => setSession({ id: 2, tags: [2] }), unmount: render(Idiom, document.createElement('div')) }
})
