import { useIsClient } from '@belay/react'

/** The name of a screen, once the app is running. The server's HTML alone does not count. */
export const useScreen = (name) => (useIsClient() ? name : undefined)
