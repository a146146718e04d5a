import { beforeEach, expect, test, vi } from 'vitest'
import { BelayError, prefetchWhenIdle } from '@belay/react'
import { manual, pass, setOnline } from '#testing'

let idleCallbacks, prefetch, targets

beforeEach(() => {
  vi.useFakeTimers()
  idleCallbacks = new Set()
  vi.stubGlobal('requestIdleCallback', (callback) => (idleCallbacks.add(callback), callback))
  vi.stubGlobal('cancelIdleCallback', (callback) => idleCallbacks.delete(callback))
  prefetch = manual()
  targets = [{ prefetch }, { prefetch }]
})

async function idleAfter(ms) {
  await pass(ms)
  for (const callback of [...idleCallbacks]) if (idleCallbacks.delete(callback)) callback()
  return prefetch.calls.length
}

test('takes one target at a time, after delay and gap, and goes on after a failure', async () => {
  prefetchWhenIdle(targets, { delay: 100, gap: 50 })
  expect([await idleAfter(99), await idleAfter(1), await idleAfter(500)]).toEqual([0, 1, 1])
  await prefetch.reject(new Error('failed'))
  expect([await idleAfter(49), await idleAfter(1)]).toEqual([1, 2])
  await prefetch.resolve()
  expect(vi.getTimerCount()).toBe(0)
})

test('waits while offline', async () => {
  await setOnline(false)
  prefetchWhenIdle(targets)
  expect(await idleAfter(1000)).toBe(0)
  await setOnline(true)
  expect(await idleAfter(0)).toBe(1)
})

test('does nothing under Save-Data', async () => {
  vi.stubGlobal('navigator', { connection: { saveData: true } })
  prefetchWhenIdle(targets)
  expect(await idleAfter(1000)).toBe(0)
})

test('can be cancelled before a target, and during one', async () => {
  const early = prefetchWhenIdle(targets)
  await pass(1)
  early()
  expect(await idleAfter(10)).toBe(0)
  const late = prefetchWhenIdle(targets)
  await idleAfter(1)
  late()
  await prefetch.resolve()
  expect(await idleAfter(1000)).toBe(1)
})

test('rejects a negative delay', () => {
  expect(() => prefetchWhenIdle(targets, { delay: -1 })).toThrow(BelayError)
})
