import { dehydrate, HydrationBoundary } from '@tanstack/react-query'
import { ElementDetail } from '@/components/ElementDetail'
import { getElement } from '@/lib/api'
import { relativesOptions } from '@/lib/queries'
import { createQueryClient } from '@/lib/query-client'

export default async function ElementPage({ params }: { params: Promise<{ symbol: string }> }) {
  const { symbol } = await params
  const client = createQueryClient()
  const element = await client.query({ queryFn: () => getElement(symbol) }).catch(() => undefined)
  if (!element) return <p className="card empty">The element {symbol} could not be loaded.</p>
  await client.query(relativesOptions(element))

  return (
    <HydrationBoundary state={dehydrate(client)}>
      <ElementDetail symbol={symbol} />
    </HydrationBoundary>
  )
}
