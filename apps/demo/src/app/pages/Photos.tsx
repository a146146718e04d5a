import { useRef } from 'react'
import { Defer, Suspense, SuspenseImage, useSuspenseImage } from '@belay/react'
import { ErrorBoundary } from '@belay/react/compat'
import { markLoaded } from '../../lab/loadedPages'
import { Boundary } from '../kit'

markLoaded('Photos')

const PLACES = [
  'Raven Ridge',
  'The Col',
  'Quartz Pillar',
  'Lake Hut',
  'Marmot Slab',
  'Windy Gully',
  'The Saddle',
  'Copper Arête',
]

// #region Photos: Images that suspend, and load when they are scrolled to
function Photo({ place, seed }: { place: string; seed: number }) {
  const { src } = useSuspenseImage(`/photos/${seed}.svg`)
  return <img src={src} alt={`The view from ${place}`} />
}

const gallery = PLACES.map((place, index) => (
  <Defer as="li" key={place}>
    <Boundary>
      <Photo place={place} seed={index + 1} />
    </Boundary>
  </Defer>
))
// #endregion

// #region Photos: Code written for react-error-boundary, with only its import changed
function Cover() {
  // The retry button goes away at its press, so the place around it takes the focus.
  const place = useRef<HTMLLIElement>(null)
  return (
    <li ref={place} tabIndex={-1}>
      <ErrorBoundary
        onReset={() => place.current?.focus()}
        fallbackRender={({ resetErrorBoundary }) => (
          <button onClick={resetErrorBoundary}>Load the cover again</button>
        )}
      >
        <Suspense delay={100} minDuration={200}>
          <SuspenseImage src="/photos/0.svg">
            {({ src }) => <img src={src} alt="Larch Valley at noon" />}
          </SuspenseImage>
        </Suspense>
      </ErrorBoundary>
    </li>
  )
}
// #endregion

export default function Photos() {
  return (
    <>
      <h3>From the valley</h3>
      <ul className="gallery" tabIndex={0} aria-label="Photos">
        <Cover />
        {gallery}
      </ul>
    </>
  )
}
