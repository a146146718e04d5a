import { expect, test } from 'vitest'
import { PLUGIN_BUDGETS, pluginSizes } from '../../bench/plugin-sizes.js'
import { bundle, CEILINGS, sizeOf } from '../../bench/sizes.js'

test.each(CEILINGS)('$names stays within its size', async (row) => {
  expect(await sizeOf(row)).toBeLessThanOrEqual(row.ceiling)
})

test('what the plugin puts in the page stays within its size', async () => {
  for (const [name, size] of Object.entries(await pluginSizes()))
    expect(size).toBeLessThanOrEqual(PLUGIN_BUDGETS[name].ceiling)
})

test.each([
  ['ErrorBoundary', /^(suspense|lazy|resource)\//],
  ['lazy', /^(boundary\/(?!ScopeContext)|resource|release|reload|tab)/],
  ['createResourceCache', /^(boundary|suspense|lazy|chunks)\//],
  ['AsyncBoundary, lazy, reloadOnChunkError', /[dD]raft|useRelease|releaseWatch|[uU]nsavedWork/],
  ['Delay', /^(chunks|lazy|resource)\//],
])('%s brings nothing of %s', async (name, others) => {
  const files = (await bundle(name)).parts.map(({ file }) => file)
  expect(files.length).toBeGreaterThan(1)
  expect(files.filter((file) => others.test(file))).toEqual([])
})

test('a production build has no advice for developers', async () => {
  expect((await bundle('*')).text).not.toMatch(/times within a second|pass isOutdated|<details|"details"/)
})
