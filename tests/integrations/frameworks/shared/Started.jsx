'use client'

import { useState } from 'react'
import { useIsClient } from '@belay/react'

export const Started = ({ children }) => <main data-started={useIsClient()}>{children}</main>

/** It keeps what is open in the address's hash, as an app does that wants a reload to come back to it. */
export function OnDemand({ children }) {
  const [wasOpened, setWasOpened] = useState(false)
  const isOpen = (useIsClient() && location.hash === '#open') || wasOpened
  function open() {
    history.replaceState(history.state, '', '#open')
    setWasOpened(true)
  }
  return <Started>{isOpen ? children : <button onClick={open}>Open the part</button>}</Started>
}
