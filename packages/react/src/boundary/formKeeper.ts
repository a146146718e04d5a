/** React resets a form after its action, whatever the action returned. After a failure, that would lose the user's text. */
import { listen } from '../internal/environment'
import { noop } from '../internal/noop'

/** Cancels the form's next reset, unless a click asks for it. Returns a cancel function. */
function cancelNextReset(form: EventTarget) {
  let isClicking = false
  const stopHearingClicks = listen(
    'click',
    () => {
      isClicking = true
      setTimeout(() => (isClicking = false))
    },
    true,
  )
  function stop() {
    stopHearingClicks()
    form.removeEventListener('reset', onReset)
  }
  function onReset(event: Event) {
    if (!isClicking) event.preventDefault()
    stop()
  }
  form.addEventListener('reset', onReset)
  return stop
}

/** The result is called with the arguments of each guarded call, and returns what to call if that one fails. */
export function createFormKeeper(): (args: unknown[]) => () => void {
  let form: HTMLFormElement | undefined
  let stopKeeping = noop

  return (args) => {
    stopKeeping()
    // React calls an action during the submit event, unless `useActionState` has queued it behind an earlier one.
    const { type, target } = Object(globalThis.event)
    if (type === 'submit') form = target
    // React gives a form whose action is a function a `javascript:` URL.
    const hasAction = type === 'submit' && /^javascript:/.test(target.getAttribute?.('action'))
    const submitted = form && (hasAction || args.some((arg) => arg instanceof FormData)) ? form : undefined
    return () => {
      if (!submitted) return
      stopKeeping()
      stopKeeping = cancelNextReset(submitted)
    }
  }
}
