'use client'

import { useRelease } from '@belay/react'

export function Release() {
  const { isOutdated } = useRelease()
  return <p>{`Release ${process.env.NEXT_PUBLIC_RELEASE} is ${isOutdated ? 'outdated' : 'live'}`}</p>
}
