import Link from 'next/link'
import { AsyncBoundary } from '@belay/react'
import { Reply } from './Reply'

export default function Page() {
  return (
    <AsyncBoundary keepChildren>
      <Reply />
      <Link href="/lazy" prefetch={false}>
        Go to another page
      </Link>
    </AsyncBoundary>
  )
}
