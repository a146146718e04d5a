import { Component, startTransition, type ReactNode } from 'react'
import { noop } from '../internal/noop'
import { after } from '../internal/timers'
import { tryTo } from '../internal/tryTo'
import { partListeners, pendingLoads } from '../slot/pending'

/** How many milliseconds a transition gets to show the content. */
const TIME_FOR_TRANSITION = 100

/**
 * React commits its own retry 300 ms after the fallback, even if the content is still held. Under `<ViewTransition>`
 * that is an animation of nothing, which the content would have to wait for. So a hold of just that length ends less than a
 * frame sooner.
 */
const lengthOfHold = (minDuration: number) =>
  minDuration === 300 && 'startViewTransition' in (globalThis.document ?? {}) ? 290 : minDuration

const isAnimating = () => tryTo(() => document.documentElement.matches(':active-view-transition'))

/**
 * The timing of one `Suspense`.
 *
 * React 19 holds ready content until 300 ms after a fallback showed, but only in the retry that it schedules
 * itself. An update from above tries the content at once, so that is what `update` is.
 */
export function createPace(update: (state: { isHeld: boolean }) => void, isFromServer: boolean) {
  let isWaiting = false
  let isHeld = false
  let missedWake = false
  let cancelUrgentWake = noop

  const tryContent = () => update({ isHeld })

  /**
   * Only a transition animates under `<ViewTransition>`. But another transition may hold it up, and a component that
   * keeps updating may interrupt it each time. So an urgent update follows, unless React has rendered by then.
   */
  function wake() {
    // With no fallback of ours mounted, an update could swap server HTML, or interrupt a transition.
    missedWake = !isWaiting
    if (!isWaiting || isHeld) return
    startTransition(tryContent)
    wakeUrgentlyLater()
  }

  /** React begins a view transition only when the one before it has ended, so that time does not count. */
  function wakeUrgentlyLater() {
    cancelUrgentWake()
    cancelUrgentWake = after(TIME_FOR_TRANSITION, () => {
      if (isAnimating()) wakeUrgentlyLater()
      else tryContent()
    })
  }

  return {
    wake,
    tryContent,
    /** React has tried the content. That does not count if it was an urgent render which still saw the hold. */
    noteRender(wasHeld: boolean) {
      if (wasHeld === isHeld) cancelUrgentWake()
    },
    /** Keeps the content back while the fallback has to stay. */
    hold(hold: boolean) {
      if (isHeld === hold) return
      isHeld = hold
      if (isWaiting && !hold) wake()
      else tryContent()
    },
    setWaiting(waiting: boolean) {
      isWaiting = waiting
      if (!waiting) cancelUrgentWake()
      if (missedWake) wake()
    },
    /** A fallback in the server's HTML has been seen, so the browser does not hide it again. */
    isFromServer: () => isFromServer,
    noteContent() {
      isFromServer = false
    },
  }
}

export type Pace = ReturnType<typeof createPace>

interface Props {
  pace: Pace
  isHeld: boolean
  delay: number
  minDuration: number
  children: ReactNode
}

/** A fallback that runs the clock. It is a class because React 18 warns of layout effects on the server. */
export class PacedFallback extends Component<Props, { isVisible: boolean }> {
  override state = { isVisible: !this.props.delay || this.props.pace.isFromServer() }
  private cancelTimer = noop
  private readonly loadsAtFirstRender = pendingLoads.size

  override componentDidMount() {
    const { pace, delay } = this.props
    pace.setWaiting(true)
    // A `lazy` cannot know the Suspense above it, so the end of any one's load wakes each fallback on screen.
    partListeners.add(pace.wake)
    if (pendingLoads.size < this.loadsAtFirstRender) pace.wake()
    if (this.state.isVisible) return this.startHold()
    this.cancelTimer = after(delay, () => {
      // Content that is ready by now commits in this same update, and the fallback is never seen.
      pace.tryContent()
      this.setState({ isVisible: true }, () => this.startHold())
    })
  }

  /**
   * When two boundaries suspend in commits that follow at once, as our updates can cause, React 19.3 retries them
   * in turn without pause. One more commit that suspends nothing ends that.
   */
  override componentDidUpdate(before: Props) {
    if (before === this.props) return
    this.props.pace.noteRender(this.props.isHeld)
    this.forceUpdate()
  }

  override componentWillUnmount() {
    this.cancelTimer()
    partListeners.delete(this.props.pace.wake)
    this.props.pace.setWaiting(false)
    this.props.pace.hold(false)
  }

  override render() {
    return this.state.isVisible && this.props.children
  }

  private startHold() {
    const { pace, minDuration } = this.props
    if (!minDuration) return
    pace.hold(true)
    this.cancelTimer = after(lengthOfHold(minDuration), () => pace.hold(false))
  }
}
