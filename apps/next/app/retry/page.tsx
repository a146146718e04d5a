import { cookies } from 'next/headers'
import { AsyncBoundary } from '@belay/react'
import { RetryServer } from './RetryServer'

async function Orders() {
  if (!(await cookies()).has('database-is-up')) throw new Error('On purpose: the database is down')
  return <p>Three orders</p>
}

export default function Page() {
  return (
    <AsyncBoundary errorFallback={<RetryServer />}>
      <Orders />
    </AsyncBoundary>
  )
}
