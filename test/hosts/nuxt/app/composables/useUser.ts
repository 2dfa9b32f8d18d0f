// This file imports nothing, so only the module can say that it is Vue's.
export const useUser = (api: string, id: Ref<number>) => useQuery({ queryFn: () => getUser(api, id.value) })
