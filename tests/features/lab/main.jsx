import { createRoot } from 'react-dom/client'
import * as benches from './benches.jsx'

const { bench, ...props } = Object.fromEntries(new URLSearchParams(location.search))
const Bench = benches[bench]

createRoot(document.getElementById('root')).render(
  <>
    <h1 data-screen="ready">{bench}</h1>
    <Bench {...props} />
  </>,
)
