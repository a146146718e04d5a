import { OnDemand } from '../../../shared/Started.jsx'
import { Part } from './Part.jsx'

export default function Parts() {
  return (
    <OnDemand>
      <Part />
    </OnDemand>
  )
}
