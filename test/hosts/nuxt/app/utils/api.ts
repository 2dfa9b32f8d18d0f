export const getUser = (api: string, id: number) => $fetch<{ id: number }>(`${api}/api/users/${id}`)
