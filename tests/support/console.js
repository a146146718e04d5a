import { format } from 'node:util'
import { vi } from 'vitest'

/** React's own notice of an error that reached a boundary, which nearly every test here causes on purpose. */
const CAUGHT_NOTICE = /The above error occurred in/

let output = []

export function watchConsole() {
  output = []
  for (const method of ['error', 'warn', 'log', 'info']) {
    vi.spyOn(console, method).mockImplementation((...args) => output.push(format(...args)))
  }
  // Node writes its own warnings, such as that of leaking listeners, past the console.
  vi.spyOn(process, 'emitWarning').mockImplementation((warning) => output.push(`${warning}`))
}

/** Gives the output so far that matches, which is then no longer unexpected. */
export function takeOutput(pattern) {
  const taken = output.filter((text) => pattern.test(text))
  output = output.filter((text) => !pattern.test(text))
  return taken
}

export const unexpectedOutput = () => output.filter((text) => !CAUGHT_NOTICE.test(text))
