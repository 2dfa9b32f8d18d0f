import { useState } from 'react'
import { MoonDetail } from './MoonDetail'
import { MoonList } from './MoonList'

export function App() {
  const [selected, setSelected] = useState('ganymede')
  return (
    <main>
      <header>
        <h1>Moons</h1>
        <p>Twelve worlds, and not one query key.</p>
      </header>
      <MoonList selected={selected} onSelect={setSelected} />
      <MoonDetail key={selected} id={selected} />
    </main>
  )
}
