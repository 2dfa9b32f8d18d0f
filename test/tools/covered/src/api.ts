export const get = async (...args: unknown[]) => args
export const connect = (tenant: string) => ({ load: async (id: number) => [tenant, id] })
export const FIELDS = { name: true }
export const format = String
