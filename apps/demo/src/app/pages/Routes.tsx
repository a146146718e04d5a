import { useEffect, useState } from 'react'
import { Chunked, useResources } from '@belay/react'
import type { Route } from '../../../protocol'
import { markLoaded } from '../../lab/loadedPages'
import { routes, season } from '../data'
import { Boundary, Fact, prefetchFacts } from '../kit'

markLoaded('Routes')

function Facts({ all }: { all: Route[] }) {
  const [about, setAbout] = useState('grades')
  useEffect(() => prefetchFacts(), [])
  return (
    <div className="row">
      <select aria-label="Fact" value={about} onChange={({ target }) => setAbout(target.value)}>
        <option value="grades">Grades</option>
        <option value="lengths">Lengths</option>
      </select>
      <Boundary key={about}>
        <Fact about={about} routes={all} />
      </Boundary>
    </div>
  )
}

// #region Routes: Two requests at once, and 5,000 rows that never freeze the page
const row = ({ id, name, grade, metres }: Route) => (
  <li key={id}>
    {name} <span>{metres} m</span> <b>{grade}</b>
  </li>
)

export default function Routes() {
  const [all, { opens, closes }] = useResources([routes], [season])
  return (
    <>
      <h3>
        All routes{' '}
        <span className="hint">
          open {opens} to {closes}
        </span>
      </h3>
      <Facts all={all} />
      <ul className="rows long" tabIndex={0} aria-label="Routes">
        <Chunked items={all}>{row}</Chunked>
      </ul>
    </>
  )
}
// #endregion
