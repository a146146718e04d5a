/** For what the browser may refuse: with site data blocked, even reading `sessionStorage` throws. */
export function tryTo<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
