import { lazy as reactLazy, useState } from 'react'
import {
  AsyncBoundary,
  Chunked,
  Defer,
  ErrorBoundary,
  ErrorFallback,
  lazy,
  reloadOnChunkError,
  Suspense,
  SuspenseImage,
  useErrorBoundary,
  usePrefetch,
} from '@belay/react'

const Target = lazy(() => import('./Target.jsx'), reloadOnChunkError())
const ReactTarget = reactLazy(() => import('./Target.jsx'))
const Spacer = () => <div style={{ height: 3000 }} />

/** Shows its children from the first click to the second. */
function Toggle({ id, isOn: isOnAtFirst = false, children }) {
  const [isOn, setIsOn] = useState(isOnAtFirst)
  return (
    <>
      <button id={id} onClick={() => setIsOn(!isOn)}>
        {id}
      </button>
      {isOn && children}
    </>
  )
}

const Link = ({ on, run }) => (
  <a id="link" href="#link" ref={usePrefetch(Target, { on, run })}>
    link
  </a>
)

export const Prefetch = ({ on, isFetchOnly }) => (
  <>
    <Toggle id="open">
      <AsyncBoundary>
        <Target />
      </AsyncBoundary>
    </Toggle>
    <Toggle id="mount" isOn={on !== 'idle'}>
      <Spacer />
      <Link on={on} run={!isFetchOnly} />
    </Toggle>
  </>
)

async function save() {
  if (!(await fetch('/save')).ok) throw new Error('Not saved')
  document.title = 'Saved'
}

function Fields() {
  const { guard } = useErrorBoundary()
  const submit = guard(async (event) => {
    event.preventDefault()
    await save()
  })
  return (
    <form onSubmit={submit}>
      <Spacer />
      <input id="name" aria-label="Name" />
      <textarea id="notes" aria-label="Notes" />
      <Spacer />
    </form>
  )
}

export const Form = () => (
  <>
    <ErrorBoundary keepChildren fallback={ErrorFallback}>
      <Fields />
    </ErrorBoundary>
    <Toggle id="open">
      <AsyncBoundary>
        <Target />
      </AsyncBoundary>
    </Toggle>
  </>
)

export const Image = () => (
  <AsyncBoundary>
    <SuspenseImage src="/photo.svg">
      {(image) => <img src={image.src} alt={`${image.naturalWidth} wide`} />}
    </SuspenseImage>
  </AsyncBoundary>
)

export const Deferred = ({ rootMargin }) => (
  <>
    <Defer when="idle" id="idle" fallback="busy">
      idle
    </Defer>
    <Spacer />
    <Defer id="far" rootMargin={rootMargin} fallback="unseen">
      seen
    </Defer>
  </>
)

const ROWS = Array.from({ length: 10_000 }, (_, index) => index)

export function Rows() {
  const [rows, setRows] = useState(ROWS)
  return (
    <>
      <button id="reverse" onClick={() => setRows(rows.toReversed())}>
        reverse
      </button>
      <ul>
        <Chunked items={rows} size={500}>
          {(row) => <li key={row}>{row}</li>}
        </Chunked>
      </ul>
    </>
  )
}

export const Held = ({ owner }) => (
  <Toggle id="open">
    <Suspense minDuration={600} fallback={<p id="wait">wait</p>}>
      {owner === 'React' ? <ReactTarget /> : <Target />}
    </Suspense>
  </Toggle>
)

export const Translated = ({ isBare }) => (
  <ErrorBoundary fallback={<p>Crashed.</p>}>
    <AsyncBoundary pendingFallback={isBare ? 'Loading…' : <p>Loading…</p>} delay={0}>
      <Target />
    </AsyncBoundary>
  </ErrorBoundary>
)

const failed = <ErrorFallback error={new Error()} reset={() => {}} />

/** `ErrorFallback` in each size of place. */
export const Places = () => (
  <>
    <table id="cell">
      <tbody>
        <tr>
          <td>Ada Lovelace</td>
          <td>{failed}</td>
        </tr>
      </tbody>
    </table>
    <section id="card" style={{ maxWidth: 360, padding: 16, border: '1px solid #888' }}>
      <h2>Sales</h2>
      {failed}
    </section>
    <main id="page">
      <ErrorFallback
        error={new Error()}
        reset={() => {}}
        message="You are offline. Check your connection and try again."
      >
        <a href="/">Go home</a>
      </ErrorFallback>
    </main>
  </>
)
