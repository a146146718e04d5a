/** Belay was used wrongly. The message says what to do. */
export class BelayError extends Error {
  override name = 'BelayError'
}

/** The error for a hook in the wrong place. In development no Belay boundary catches it, so that it is noticed. */
export const misplaced = (hook: string, place: string): BelayError =>
  Object.assign(
    new BelayError(`Call ${hook} ${place}.`),
    process.env.NODE_ENV !== 'production' && { isMisplacedHook: true },
  )

/** Rejects an amount that is given but is not a number of at least `least`. */
export function checkAmount(name: string, amount: unknown, least = 0): void {
  if (amount != null && !(typeof amount === 'number' && amount >= least)) {
    throw new BelayError(`Set ${name} to a number of at least ${least}.`)
  }
}

export function checkChoice(name: string, choice: string, choices: string[]): void {
  if (!choices.includes(choice)) throw new BelayError(`Set ${name} to one of: ${choices.join(', ')}.`)
}
