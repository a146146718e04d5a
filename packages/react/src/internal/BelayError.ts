/** Belay was used wrongly. The message says what to do, and no Belay boundary catches it. */
export class BelayError extends Error {
  override name = 'BelayError'
}

/** Rejects an amount that is given but is not a number of at least `least`. */
export function checkAmount(name: string, amount: unknown, least = 0): void {
  if (amount != null && !(typeof amount === 'number' && amount >= least)) {
    throw new BelayError(`Set ${name} to a number of at least ${least}.`)
  }
}

export function checkChoice(name: string, choice: string, choices: string[]): void {
  if (!choices.includes(choice)) throw new BelayError(`Set ${name} to one of: ${choices.join(', ')}.`)
}
