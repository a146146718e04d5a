// @vitest-environment node
import { expect, test, vi } from 'vitest'
import { reloadOnChunkError, retryImport } from '@belay/react'

const chunkError = new Error('Loading chunk 1 failed.')

test('retries, shares one load, and keeps the module', async () => {
  const module = { loader: 'any export' }
  const load = vi.fn().mockRejectedValueOnce(chunkError).mockResolvedValue(module)
  const get = retryImport(load, { backoff: 0 })
  expect(await Promise.all([get(), get()])).toEqual([module, module])
  expect(await get()).toBe(module)
  expect(load).toHaveBeenCalledTimes(2)
})

test('a call reaches onError and recover, a prefetch does not, and neither is remembered', async () => {
  const load = vi.fn().mockRejectedValue(chunkError)
  const callback = vi.fn()
  const get = retryImport(load, { attempts: 1, onError: callback, recover: callback })
  await get.prefetch()
  expect(callback).not.toHaveBeenCalled()
  await expect(get()).rejects.toBe(chunkError)
  expect(callback).toHaveBeenCalledTimes(2)
  load.mockResolvedValue('module')
  expect(await get()).toBe('module')
})

test('with no plugin, a call gives the module that a prefetch with run: false has loaded', async () => {
  const load = vi.fn().mockResolvedValue('module')
  const get = retryImport(load)
  await get.prefetch({ run: false })
  expect([await get(), load.mock.calls.length]).toEqual(['module', 1])
})

test('an error object that comes again gets its tries again, in this loader and in another', async () => {
  const load = vi.fn().mockRejectedValue(chunkError)
  const get = retryImport(load, { backoff: 0 })
  for (const each of [get, get, retryImport(load, { backoff: 0 })])
    await expect(each()).rejects.toBe(chunkError)
  expect(load).toHaveBeenCalledTimes(9)
})

test("a module's own error is passed on, whatever its fields hold", async () => {
  const error = Object.assign(new Error('bug'), { code: Symbol('code') })
  await expect(retryImport(() => Promise.reject(error))()).rejects.toBe(error)
})

test('a loader that throws at once rejects like any other', async () => {
  const get = retryImport(
    () => {
      throw chunkError
    },
    { attempts: 1 },
  )
  await expect(get()).rejects.toBe(chunkError)
})

test('a retryIf that throws does not spoil the next call', async () => {
  const load = vi.fn().mockRejectedValueOnce(chunkError).mockResolvedValue('module')
  const get = retryImport(load, { retryIf: (error) => error.response.status > 500 })
  await expect(get()).rejects.toThrow(TypeError)
  expect(await get()).toBe('module')
})

test('on a server, reloadOnChunkError only lets the error out', async () => {
  const get = retryImport(() => Promise.reject(chunkError), reloadOnChunkError({ attempts: 1 }))
  await expect(get()).rejects.toBe(chunkError)
})

test("a federated remote's hollow module stays the chunk error before it, and an empty module is fine", async () => {
  const error = new Error('[ Federation Runtime ]: Failed to get manifest. #RUNTIME-003')
  const after = (module) =>
    retryImport(vi.fn().mockRejectedValueOnce(error).mockResolvedValue(module), { backoff: 0 })()
  vi.useRealTimers()
  await expect(after({ default: {} })).rejects.toBe(error)
  await expect(after({})).resolves.toEqual({})
})
