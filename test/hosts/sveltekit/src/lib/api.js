export const getUser = (api, id) => fetch(`${api}/api/users/${id}`).then((response) => response.json())
