import { version } from 'react'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { unexpectedOutput, watchConsole } from './console.js'

beforeEach(() => {
  expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR)
  watchConsole()
})

afterEach(async () => {
  if (typeof document !== 'undefined') {
    const { cleanup } = await import('@testing-library/react')
    cleanup()
    sessionStorage.clear()
  }
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
  expect(unexpectedOutput(), 'console output that the test did not expect').toEqual([])
})

if (typeof document !== 'undefined') {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  // In development, React 18 throws each error at the window too, even one that a boundary catches.
  if (version.startsWith('18')) window.addEventListener('error', (event) => event.preventDefault())
}
