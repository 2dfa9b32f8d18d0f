import { dehydrate, HydrationBoundary } from '@tanstack/react-query'
import type { Metadata } from 'next'
import { connection } from 'next/server'
import type { ReactNode } from 'react'
import { ElementList } from '@/components/ElementList'
import { Providers } from '@/components/Providers'
import { listElements } from '@/lib/api'
import { createQueryClient } from '@/lib/query-client'
import './style.css'

export const metadata: Metadata = { title: 'Elements', icons: 'data:,' }

export default async function Layout({ children }: { children: ReactNode }) {
  // The API is not running during the build, so render for each request.
  await connection()
  const client = createQueryClient()
  await client.query({ queryFn: () => listElements(1) })

  return (
    <html lang="en">
      <body>
        <main>
          <header>
            <h1>Elements</h1>
            <p>Fetched on the server, with no query key.</p>
          </header>
          <Providers>
            <HydrationBoundary state={dehydrate(client)}>
              <ElementList />
            </HydrationBoundary>
            {children}
          </Providers>
        </main>
      </body>
    </html>
  )
}
