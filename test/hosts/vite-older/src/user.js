import './words.json'
import { useQuery } from '@tanstack/react-query'

export const useUser = (id, password) => useQuery({ queryFn: () => getUser(id, password) })
