import Link from 'next/link'
import { ClassicPart } from '../../parts/ClassicPart'
import { OnDemand } from '../../shared/Started.jsx'

export default function Classic() {
  return (
    <>
      <Link href="/classic/report" prefetch={false}>
        Open the route
      </Link>
      <OnDemand>
        <ClassicPart />
      </OnDemand>
    </>
  )
}
