import { useMemo } from 'react'
import { listen } from '../internal/environment'
import type { FallbackHost } from './FallbackScope'

function focusKeeper(boundary: Pick<FallbackHost, 'owesFocus'> = {}) {
  return {
    /** For a press of the button, which the reset is about to remove. */
    noteFocus(button: Element) {
      boundary.owesFocus = button.matches(':focus')
      const stops = ['focusin', 'pointerdown'].map((type) =>
        listen(type, () => {
          boundary.owesFocus = false
          stops.forEach((stop) => stop())
        }),
      )
    },
    /** The next button's ref. */
    takeFocus(button: HTMLElement | null) {
      if (boundary.owesFocus && document.activeElement === document.body)
        button?.focus({ preventScroll: true })
    },
  }
}

/** Hands the focus from a retry button to its successor, unless the user has moved on meanwhile. */
export const useKeptFocus = (boundary: FallbackHost | undefined) =>
  useMemo(() => focusKeeper(boundary), [boundary])
