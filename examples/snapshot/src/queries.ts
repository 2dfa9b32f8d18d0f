import 'query-autokey/react'
import { useQuery } from '@tanstack/react-query'
import { getPlanet } from './api'

export const usePlanet = (name: string) => useQuery({ queryFn: () => getPlanet(name) })

export const useLargeMoons = (name: string, minRadiusKm: number) =>
  useQuery({
    queryFn: async () => {
      const { moons } = await getPlanet(name)
      return moons.filter((moon) => moon.radiusKm >= minRadiusKm)
    },
  })
