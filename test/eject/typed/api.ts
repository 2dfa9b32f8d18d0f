export interface User {
  id: number
  name: string
}

export const getUser = async (id: number): Promise<User> => ({ id, name: 'Io' })
export const getUsers = async (): Promise<User[]> => []
export const echo = async <T>(...values: T[]): Promise<T[]> => values
export const count = async (): Promise<number> => 0
