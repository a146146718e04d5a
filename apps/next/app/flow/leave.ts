import { forbidden, notFound, redirect } from 'next/navigation'

export function leave(how: string): never {
  if (how === 'redirect') redirect('/target')
  return how === 'forbidden' ? forbidden() : notFound()
}
