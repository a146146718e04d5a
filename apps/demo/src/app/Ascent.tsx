import { createContext, useContext, useState, type ReactNode } from 'react'
import { useAscentText } from './kit'

export interface Ascent {
  route: string
  notes: string
}

const EMPTY: Ascent = { route: '', notes: '' }

// #region Logbook: The form's text lives above the pages, so that a save may outlast its page
function useAscentState() {
  const [ascent, setAscent] = useAscentText()
  const [isSaving, setIsSaving] = useState(false)
  const [hasFailedUnseen, setHasFailedUnseen] = useState(false)

  /** It rejects only while the form `isOnScreen` to show the error. */
  async function save(send: (ascent: Ascent) => Promise<void>, isOnScreen: () => boolean) {
    setIsSaving(true)
    setHasFailedUnseen(false)
    try {
      await send(ascent)
      // The user may have gone on typing meanwhile, and that has not been saved.
      setAscent((now) => (now.route === ascent.route && now.notes === ascent.notes ? EMPTY : now))
    } catch (error) {
      if (isOnScreen()) throw error
      setHasFailedUnseen(true)
    } finally {
      setIsSaving(false)
    }
  }
  return { ascent, setAscent, isSaving, hasFailedUnseen, save }
}
// #endregion

const AscentContext = createContext<ReturnType<typeof useAscentState> | undefined>(undefined)

export const useAscent = () => useContext(AscentContext)!

export function AscentProvider({ children }: { children: ReactNode }) {
  const state = useAscentState()
  return (
    <AscentContext value={state}>
      <div role="status">
        {state.hasFailedUnseen && (
          <p className="notice">Your ascent was not saved. Its text is still in the Logbook.</p>
        )}
      </div>
      {children}
    </AscentContext>
  )
}
