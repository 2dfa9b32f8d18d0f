export const getUser = (api, id) => fetch(`${api}/api/users/${id}`).then((response) => response.json())

export const findUsers = (name, send = fetch) => send(`/api/search?name=${name}`).then((response) => response.json())

export const countUsers = (name) => fetch(`/api/search?name=${name}&count`).then((response) => response.json())
