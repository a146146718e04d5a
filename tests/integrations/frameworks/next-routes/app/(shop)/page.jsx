import Link from 'next/link'
import { Started } from '../../shared/Started.jsx'

export default function Home() {
  return (
    <Started>
      <Link href="/report">Open the route</Link>
      <Link href="/bare">Open the route with no error file</Link>
    </Started>
  )
}
