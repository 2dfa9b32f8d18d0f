import { queryOptions } from '@tanstack/react-query'

export const getUser = async (id) => ({ id })

test('the transform of this run writes keys', () => {
  expect(queryOptions({ queryFn: () => getUser(7) }).queryKey).toEqual(['getUser', 7])
})
