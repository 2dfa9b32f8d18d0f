export interface User {
  id: number
  name: string
}

export interface Page {
  users: User[]
  next?: number
}

export declare const id: number
export declare const ids: number[]
export declare const guest: User
export declare function getUser(id: number, options?: { signal: AbortSignal }): Promise<User>
export declare function getCount(): Promise<number>
export declare function getPage(page: number): Promise<Page>
