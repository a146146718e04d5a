/** Returns a thrown string, or the `message` of a thrown object. For anything else it returns `undefined`. */
export function getErrorMessage(thrown: unknown): string | undefined {
  const message = typeof thrown === 'object' ? (thrown as { message?: unknown } | null)?.message : thrown
  return typeof message === 'string' ? message : undefined
}
