import { expect, test, vi } from 'vitest'
import { reloadOnChunkError } from '@belay/react'
import { lazyRoute } from '@belay/react-router'

vi.mock('@belay/react', async (original) => ({ ...(await original()), reloadOnChunkError: vi.fn() }))

test.each([
  ['an older', {}],
  ['a newer', { seam: 99 }],
])('with %s @belay/react, lazyRoute says what to do', (_, fields) => {
  reloadOnChunkError.mockReturnValue({ recover: Object.assign(() => {}, { lookEarly() {}, ...fields }) })
  expect(() => lazyRoute(async () => ({}))).toThrow('Install the same version of both')
})
