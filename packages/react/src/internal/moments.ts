import { noop } from './noop'
import { after } from './timers'

/** Calls back when the browser is idle. Returns a cancel function. */
export function whenIdle(callback: () => void): () => void {
  // WebKit has no requestIdleCallback. A short timer at least lets the current task go first.
  if (typeof requestIdleCallback === 'undefined') return after(50, callback)
  const handle = requestIdleCallback(callback)
  return () => cancelIdleCallback(handle)
}

/** Calls back once, when the element scrolls into view. Returns a cancel function. */
export function whenVisible(
  element: Element,
  callback: () => void,
  options?: IntersectionObserverInit,
): () => void {
  // Where visibility cannot be known (jsdom), too early is better than never.
  if (typeof IntersectionObserver === 'undefined') {
    callback()
    return noop
  }
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return
    observer.disconnect()
    callback()
  }, options)
  observer.observe(element)
  return () => observer.disconnect()
}

/** Calls back once, at the first hover, focus or touch of the element. Returns a cancel function. */
export function whenIntended(element: Element, callback: () => void): () => void {
  const events = ['pointerover', 'mouseover', 'focusin', 'touchstart']
  const cancel = () => events.forEach((event) => element.removeEventListener(event, listener))
  const listener = () => {
    cancel()
    callback()
  }
  events.forEach((event) => element.addEventListener(event, listener, { passive: true }))
  return cancel
}
