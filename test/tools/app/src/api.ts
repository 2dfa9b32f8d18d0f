export const getUser = async (id: number) => ({ id, name: `User ${id}` })
export const listPosts = async (filter: object, page = 0) => [{ filter, page }]
