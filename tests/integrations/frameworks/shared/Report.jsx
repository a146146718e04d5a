import { release } from './release.js'
import { useScreen } from './useScreen.js'
import './report.css'

export default function Report() {
  return (
    <p className="report" data-screen={useScreen(`report ${release}`)}>
      The report
    </p>
  )
}
