import { PostgrestClient } from '@supabase/postgrest-js'

export const connect = () => new PostgrestClient(`${process.env.API_URL}`)

export const supabase = connect()
