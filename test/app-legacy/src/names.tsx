import type { Row } from './api'

export function Names({ of }: { of: Row | (Row | undefined)[] | undefined }) {
  return (
    <output>
      {[of]
        .flat()
        .map((row) => row?.name ?? '-')
        .join(' ')}
    </output>
  )
}
