let hasWarned = false

/** For development. Without types, a fallback under react-error-boundary's names would be ignored in silence. */
export function warnOfPeerProps(props: object): void {
  const name = !hasWarned && ['fallbackRender', 'FallbackComponent'].find((peerName) => peerName in props)
  if (!name) return
  hasWarned = true
  console.warn(
    `Belay: ${name} is a prop of react-error-boundary, and this ErrorBoundary ignores it. ` +
      "Import ErrorBoundary from '@belay/react/compat', or use the fallback prop.",
  )
}
