const given = /* @__PURE__ */ new Set<string>()

function warnOnce(topic: string, message: string) {
  if (!given.has(topic)) console.warn(`Belay: ${message}`)
  given.add(topic)
}

/** For development. Without types, these mistakes would go unnoticed. */
export function warnOfWrongProps(props: { resetKeys?: unknown }): void {
  const name = ['fallbackRender', 'FallbackComponent'].find((peerName) => peerName in props)
  if (name)
    warnOnce(
      'fallback',
      `${name} is a prop of react-error-boundary, and this ErrorBoundary ignores it. ` +
        "Import ErrorBoundary from '@belay/react/compat', or use the fallback prop.",
    )
  if (props.resetKeys != null && !Array.isArray(props.resetKeys))
    warnOnce('resetKeys', 'resetKeys has to be an array. Write resetKeys={[id]}, and not resetKeys={id}.')
}
