import { useState, type ReactNode } from 'react'
import {
  AsyncBoundary,
  ErrorBoundary,
  ErrorBoundaryGroup,
  ErrorFallback,
  lazy,
  useErrorBoundary,
  type ErrorBoundaryFallbackProps,
} from '@belay/react'
import { markLoaded } from '../../lab/loadedPages'

markLoaded('Boundaries')

type Log = (line: string) => void

const Shown = ({ error }: ErrorBoundaryFallbackProps) => (
  <ErrorFallback className="failure" message={error.message} />
)

function Breakable({ label, error }: { label: string; error: () => Error }) {
  const [isBroken, setIsBroken] = useState(false)
  if (isBroken) throw error()
  return <button onClick={() => setIsBroken(true)}>{label}</button>
}

// #region Boundaries: shouldCatch takes one kind of error, and passes the rest up
class PermitError extends Error {}

const OnlyPermits = () => (
  <ErrorBoundary fallback={<ErrorFallback className="failure" message="The outer boundary caught it." />}>
    <ErrorBoundary
      shouldCatch={PermitError}
      fallback={<ErrorFallback className="failure" message="The inner boundary caught it." />}
    >
      <Breakable label="Throw a PermitError" error={() => new PermitError('No permit.')} />
      <Breakable label="Throw a TypeError" error={() => new TypeError('A plain bug.')} />
    </ErrorBoundary>
  </ErrorBoundary>
)
// #endregion

// #region Boundaries: resetKeys clears an error when its cause changes
function Crag({ name }: { name: string }) {
  if (name === 'Closed crag') throw new Error('This crag is closed.')
  return <p>{`${name} is open.`}</p>
}

function ByCrag() {
  const [name, setName] = useState('Sunny crag')
  return (
    <>
      {['Sunny crag', 'Closed crag'].map((each) => (
        <button key={each} aria-pressed={each === name} onClick={() => setName(each)}>
          {each}
        </button>
      ))}
      <ErrorBoundary resetKeys={[name]} fallback={<p className="failure">Closed. Pick the other crag.</p>}>
        <Crag name={name} />
      </ErrorBoundary>
    </>
  )
}
// #endregion

// #region Boundaries: setError sends an error from a handler to the boundary
function Booking() {
  const { setError } = useErrorBoundary()
  const book = () => Promise.reject(new Error('The hut is full.')).catch(setError)
  return <button onClick={book}>Book a bed</button>
}
// #endregion

// #region Boundaries: ErrorBoundaryGroup resets many with one call
const Ropes = () => (
  <ErrorBoundaryGroup>
    {['red', 'blue'].map((colour) => (
      <ErrorBoundary key={colour} fallback={Shown}>
        <Breakable label={`Cut the ${colour} rope`} error={() => new Error(`The ${colour} rope is cut.`)} />
      </ErrorBoundary>
    ))}
    <ErrorBoundaryGroup.Consumer>
      {({ reset }) => <button onClick={reset}>Mend both</button>}
    </ErrorBoundaryGroup.Consumer>
  </ErrorBoundaryGroup>
)
// #endregion

// #region Boundaries: lazy.create gives many components the same options
function createMap(log: Log) {
  const patientLazy = lazy.create({
    attempts: 5,
    backoff: 300,
    onRetry: ({ attempt }) => log(`lazy.create's onRetry: try ${attempt} failed.`),
  })
  // A loader that stands in for a bad network. It fails three times, which is all that a plain lazy would try.
  let tries = 0
  return patientLazy(async () => {
    if (++tries <= 3) throw new Error('Loading chunk map failed.')
    return { default: () => <p>The map has arrived, at the fourth try.</p> }
  })
}
// #endregion

function LateMap({ log }: { log: Log }) {
  const [shown, setShown] = useState<{ Map: ReturnType<typeof createMap> }>()
  return (
    <>
      <button onClick={() => setShown({ Map: createMap(log) })}>Load the map</button>
      <AsyncBoundary>{shown && <shown.Map />}</AsyncBoundary>
    </>
  )
}

const Trial = ({ title, children }: { title: string; children: ReactNode }) => (
  <article>
    <h3>{title}</h3>
    <div className="row">{children}</div>
  </article>
)

// #region Boundaries: An Observer hears of every error and reset below it
export default function Boundaries() {
  const [lines, setLines] = useState<string[]>([])
  const log: Log = (line) => setLines((earlier) => [...earlier, line].slice(-4))
  return (
    <ErrorBoundary.Observer
      onError={({ message }) => log(`onError: ${message}`)}
      onReset={() => log('onReset')}
    >
      <p className="hint">This page uses Belay’s components in every mode. Its source is below.</p>
      <div className="tiles trials">
        <Trial title="shouldCatch">
          <OnlyPermits />
        </Trial>
        <Trial title="resetKeys">
          <ByCrag />
        </Trial>
        <Trial title="setError">
          <ErrorBoundary fallback={Shown}>
            <Booking />
          </ErrorBoundary>
        </Trial>
        <Trial title="ErrorBoundaryGroup">
          <Ropes />
        </Trial>
        <Trial title="lazy.create">
          <LateMap log={log} />
        </Trial>
        <Trial title="Observer">
          <pre role="log">{lines.join('\n') || 'Nothing has happened yet.'}</pre>
        </Trial>
      </div>
    </ErrorBoundary.Observer>
  )
}
// #endregion
