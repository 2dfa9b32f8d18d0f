import { elements } from '../../data'

interface Context {
  params: Promise<{ symbol: string }>
}

async function find({ params }: Context) {
  const { symbol } = await params
  return elements.find((element) => element.symbol === symbol)
}

const notFound = () => Response.json({ error: 'Not found' }, { status: 404 })

export async function GET(request: Request, context: Context) {
  const element = await find(context)
  return element ? Response.json(element) : notFound()
}

export async function PATCH(request: Request, context: Context) {
  const element = await find(context)
  if (!element) return notFound()
  element.collected = Boolean((await request.json()).collected)
  return Response.json(element)
}
