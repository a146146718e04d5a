import { listen } from '../internal/environment'
import { getTab } from '../internal/tab'

/** While `isUnsaved` says so, Belay does not reload, and the browser asks before the user leaves. Returns a cancel function. */
export function guardWork(isUnsaved: () => boolean): () => void {
  function ask(event: Event) {
    if (!isUnsaved()) return
    event.preventDefault()
    // For Chrome before 119.
    event.returnValue = true
  }
  const workChecks = (getTab().workChecks ??= new Set())
  workChecks.add(isUnsaved)
  const stopListening = listen('beforeunload', ask)
  return () => {
    workChecks.delete(isUnsaved)
    stopListening()
  }
}
