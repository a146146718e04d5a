import { HttpError } from '@belay/react'

export const reported: string[] = []
export const report = ({ name }: Error) => void reported.push(name)

export async function cancelOrder(id: string) {
  throw id === '1' ? new HttpError(new Response('', { status: 409 })) : new TypeError('A bug')
}
