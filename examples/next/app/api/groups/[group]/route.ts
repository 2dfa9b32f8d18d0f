import { elements } from '../../data'

export async function GET(request: Request, { params }: { params: Promise<{ group: string }> }) {
  const group = Number((await params).group)
  const members = elements.filter((element) => element.group === group)
  return Response.json(members.map(({ symbol, name }) => ({ symbol, name })))
}
