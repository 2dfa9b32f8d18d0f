import { queryOptions } from '@tanstack/react-query'
import { type ChemicalElement, listGroup } from './api'

// This does more than pass one call through, so its key ends with an id that belongs to this file.
// The server and the browser share it by importing it.
export const relativesOptions = ({ group, symbol }: ChemicalElement) =>
  queryOptions({
    queryFn: async () => {
      const members = await listGroup(group)
      return members.filter((member) => member.symbol !== symbol)
    },
  })
