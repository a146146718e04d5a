/** Next.js's error for a Server Action that a deploy has removed. It proves that another release is live. */
export const isRemovedAction = (error: unknown): boolean => Object(error).name === 'UnrecognizedActionError'
