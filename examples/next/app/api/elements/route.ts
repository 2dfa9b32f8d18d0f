import type { NextRequest } from 'next/server'
import { elements } from '../data'

const PAGE_SIZE = 6

export function GET(request: NextRequest) {
  const start = (Number(request.nextUrl.searchParams.get('page') ?? 1) - 1) * PAGE_SIZE
  return Response.json({
    elements: elements.slice(start, start + PAGE_SIZE),
    pageCount: Math.ceil(elements.length / PAGE_SIZE),
  })
}
