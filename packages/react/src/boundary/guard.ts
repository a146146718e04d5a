/** `guard`, and how it keeps a form's text. React resets a form after its action, even if a guarded action has failed. */
import { textIn } from '../internal/causes'
import { listen } from '../internal/environment'
import { noop } from '../internal/noop'

/** React gives a form or a button whose action is a function a `javascript:` URL. It resets no other form. */
const WITH_ACTION = '[action^="javascript:"],[formaction^="javascript:"]'

/** Cancels the form's next reset, unless the user's click or key asks for it. Returns a cancel function. */
function cancelNextReset(form: EventTarget) {
  let isUsers = false
  function noteUser() {
    isUsers = true
    setTimeout(() => (isUsers = false))
  }
  const stops = ['click', 'keydown'].map((type) => listen(type, noteUser, true))
  function stop() {
    stops.forEach((stopListening) => stopListening())
    form.removeEventListener('reset', onReset)
  }
  function onReset(event: Event) {
    if (!isUsers) event.preventDefault()
    stop()
  }
  form.addEventListener('reset', onReset)
  return stop
}

/** `onCall` is called as each guarded call begins, and `onError` with what it throws or rejects with. */
export function createGuard(onCall: () => void, onError: (error: unknown) => void) {
  let form: Element | false | undefined
  let stopKeeping = noop

  return (action: (...args: unknown[]) => unknown) =>
    (...args: unknown[]) => {
      onCall()
      stopKeeping()
      // React calls an action during the submit event, unless `useActionState` has queued it behind an earlier one.
      const { type, target, submitter } = Object(globalThis.event)
      if (type === 'submit')
        form = [target, submitter].some((element) => element?.matches?.(WITH_ACTION)) && target
      const submitted = (type === 'submit' || args.some((arg) => arg instanceof FormData)) && form

      function fail(error: unknown) {
        if (submitted) {
          stopKeeping()
          stopKeeping = cancelNextReset(submitted)
        }
        if (textIn(error, 'name') !== 'AbortError') onError(error)
      }

      try {
        const result = action(...args) as PromiseLike<unknown> | undefined
        return typeof result?.then === 'function' ? Promise.resolve(result).catch(fail) : result
      } catch (error) {
        return fail(error)
      }
    }
}
