import {
  Suspense as ReactSuspense,
  useContext,
  useEffect,
  useMemo,
  useState,
  type SuspenseProps as ReactSuspenseProps,
} from 'react'
import { DefaultsContext, orDefault } from '../boundary/defaults'
import { checkAmount } from '../internal/BelayError'
import { useIsServerRender } from '../internal/hydration'
import { noop } from '../internal/noop'
import { nextInOrder } from '../internal/order'
import { publish, type Published } from '../internal/wrap'
import { ClientOnly } from './ClientOnly'
import { createPace, PacedFallback, type Pace } from './pace'
import { SuspenseScope } from './SuspenseScope'

export interface SuspenseProps extends ReactSuspenseProps {
  /** The server and hydration show the fallback, and the children render in the browser alone. */
  clientOnly?: boolean
  /** Milliseconds for which the fallback stays unseen. */
  delay?: number | null
  /** Milliseconds for which the fallback stays, once seen. */
  minDuration?: number | null
}

/** Suspends beside the children while the fallback has to stay. An update ends that, not the promise. */
function Hold({ isHeld, pace }: { isHeld: boolean; pace: Pace }) {
  useEffect(() => pace.noteContent(), [pace])
  if (isHeld) throw new Promise(noop)
  return null
}

function PacedSuspense(props: SuspenseProps) {
  const defaults = useContext(DefaultsContext).Suspense
  const {
    children,
    clientOnly = defaults?.clientOnly,
    delay = defaults?.delay,
    minDuration = defaults?.minDuration,
    ...reactProps
  } = props
  checkAmount('delay', delay)
  checkAmount('minDuration', minDuration)

  const [{ isHeld }, update] = useState({ isHeld: false })
  const isServerRender = useIsServerRender()
  const [pace] = useState(() => createPace(update, isServerRender))
  const { givenAt } = useMemo(() => ({ children, givenAt: nextInOrder() }), [children])

  const fallback = orDefault(props.fallback, defaults?.fallback)
  const pacedFallback = (delay ?? minDuration) != null && (
    <PacedFallback pace={pace} isHeld={isHeld} delay={delay ?? 0} minDuration={minDuration ?? 0}>
      {fallback}
    </PacedFallback>
  )
  const suspense = (
    <SuspenseScope
      wake={pace.wake}
      givenAt={givenAt}
      content={(marker) => (
        <ReactSuspense {...reactProps} fallback={pacedFallback || fallback}>
          {marker}
          {children}
          <Hold isHeld={isHeld} pace={pace} />
        </ReactSuspense>
      )}
    />
  )
  return clientOnly ? <ClientOnly fallback={fallback}>{suspense}</ClientOnly> : suspense
}

/**
 * React's `Suspense`, with `clientOnly`, `delay` and `minDuration`. With either timing prop, content from Belay's
 * loads appears as soon as the two allow, and not after React 19's fixed 300 ms.
 */
export const Suspense = /* @__PURE__ */ publish<Published<SuspenseProps>>('Suspense', PacedSuspense)
