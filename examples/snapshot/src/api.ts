export interface Planet {
  name: string
  moons: { name: string; radiusKm: number }[]
}

export async function getPlanet(name: string): Promise<Planet> {
  const response = await fetch(`/api/planets/${name}`)
  return response.json()
}
