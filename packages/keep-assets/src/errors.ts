/** A run could not be done. The message names the cause, and the build folder is as it was. */
export class KeepAssetsError extends Error {
  override name = 'KeepAssetsError'
}

/** The call itself was wrong. */
export class UsageError extends KeepAssetsError {}

/** A failure that may pass, so that another try is worthwhile. */
export class TransientError extends KeepAssetsError {}

/** The site has given a complete answer, but a wrong one. It is tried again only if open tabs need the file. */
export class WrongAnswerError extends TransientError {}

export const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code

/** For `.catch`: a file that is not there gives `undefined`, and any other error stays one. */
export function unlessMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') throw error
}

/** For `.catch`: a failure of the run becomes a warning that begins with `what`, and a bug stays an error. */
export const orWarn =
  (warn: (warning: string) => void, what: string) =>
  (error: unknown): undefined => {
    if (!(error instanceof KeepAssetsError)) throw error
    warn(`${what}: ${error.message}`)
  }
