import { useState } from 'react'
import { useRelease, useUnsavedWork } from '@belay/react'
import { useScreen } from './useScreen.js'

export function Home() {
  const [isDirty, setIsDirty] = useState(false)
  useUnsavedWork(isDirty)
  return (
    <main data-screen={useScreen('home')} data-outdated={useRelease().isOutdated}>
      <textarea aria-label="Note" />
      <button id="dirty" onClick={() => setIsDirty(true)}>
        Start an upload
      </button>
    </main>
  )
}
