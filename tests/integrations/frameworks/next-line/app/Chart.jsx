import { release } from '../shared/release.js'

export default function Chart() {
  return <p data-screen={`chart ${release}`}>The chart</p>
}
