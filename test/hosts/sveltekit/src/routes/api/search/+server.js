import { json } from '@sveltejs/kit'

export function GET({ url: { searchParams } }) {
  const found = ['Ada', 'Alan', 'Grace'].filter((name) => name.startsWith(searchParams.get('name')))
  return json(searchParams.has('count') ? found.length : found)
}
