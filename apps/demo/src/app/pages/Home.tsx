import { useState } from 'react'
import { ClientOnly, jsonResource, useIsClient, useResource, useResourceState } from '@belay/react'
import type { Season } from '../../../protocol'
import { forecast } from '../data'
import { appLazy, Boundary } from '../kit'

// #region Home: A widget that reads data, and fails alone
function Weather() {
  const [{ days }, { refresh, isFetching, error }] = useResource(forecast)
  return (
    <>
      <ul className="days">
        {days.map(({ name, sky, celsius }) => (
          <li key={name}>
            {name} <b>{celsius}°</b> {sky}
          </li>
        ))}
      </ul>
      <button className="quiet" onClick={refresh}>
        {isFetching ? 'Refreshing…' : error ? 'Out of date. Refresh' : 'Refresh'}
      </button>
    </>
  )
}
// #endregion

// #region Home: Data that never suspends, and text for the browser alone
function Climbers() {
  const { status, value } = useResourceState(jsonResource, '/api/season')
  const count = status === 'success' ? (value as Season).climbers : '–'
  const zone = useIsClient() ? Intl.DateTimeFormat().resolvedOptions().timeZone : 'UTC'
  return (
    <>
      <p>
        <b className="figure">{count}</b> climbers are out
      </p>
      <ClientOnly>
        <p className="hint">Your time zone is {zone}.</p>
      </ClientOnly>
    </>
  )
}
// #endregion

// #region Home: A panel is no arrival, so after a deploy the reload is only offered
const Access = appLazy(() => import('../Access'))

function GettingThere() {
  const [isOpen, setIsOpen] = useState(false)
  return (
    <div className="row">
      <button aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        Getting there
      </button>
      {isOpen && (
        <Boundary>
          <Access />
        </Boundary>
      )}
    </div>
  )
}
// #endregion

export function Home() {
  return (
    <>
      <div className="hero" style={{ backgroundImage: 'url(/photos/0.svg)' }}>
        <h3>Larch Valley</h3>
        <p>5,000 routes, nine huts, and one bar of signal.</p>
      </div>
      <GettingThere />
      <div className="tiles">
        <article>
          <h3>Forecast</h3>
          <Boundary>
            <Weather />
          </Boundary>
        </article>
        <article>
          <h3>Right now</h3>
          <Climbers />
        </article>
      </div>
    </>
  )
}
