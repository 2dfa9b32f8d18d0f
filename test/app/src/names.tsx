import type { Row } from './api'

/** Shows what a query returned, or a dash while there is nothing. */
export function Names({ of }: { of: Row | (Row | undefined)[] | undefined | null }) {
  return (
    <output>
      {[of]
        .flat()
        .map((row) => row?.name ?? '-')
        .join(' ')}
    </output>
  )
}
