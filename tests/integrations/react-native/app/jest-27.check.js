const { ErrorBoundary } = require('@belay/react/compat')
const { reloadOnChunkError, retryImport } = require('@belay/react')

test('the compat entry resolves', () => {
  expect(ErrorBoundary.prototype.resetErrorBoundary).toBeInstanceOf(Function)
})

test("reloadOnChunkError works on Jest's jsdom", async () => {
  const reload = jest.fn()
  const load = retryImport(
    () => Promise.reject(new Error('Failed to load chunk')),
    reloadOnChunkError({ attempts: 1, reload }),
  )
  await expect(load()).rejects.toThrow('Failed to load chunk')
  await new Promise((resolve) => setTimeout(resolve, 20))
  expect(reload).toHaveBeenCalledTimes(1)
})
