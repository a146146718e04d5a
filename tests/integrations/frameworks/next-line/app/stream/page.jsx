import { connection } from 'next/server'

export default async function Stream() {
  await connection()
  return <p data-screen="stream" />
}
