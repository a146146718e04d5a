import { init } from 'es-module-lexer'
import { expect, test } from 'vitest'
import { isModule } from './bundle'
import { markersIn } from './importFilesPlugin'
import { matches } from './olderVite'
import { isWithin } from './recover/routers'
import { hasReloadingListener } from './report'

await init()

test('each marker is paired with its own import, also one inside another', () => {
  const code = `p(() => import('./a.js').then(() => p(() => import('./b.js'), __VITE_PRELOAD__)), __VITE_PRELOAD__);
    p(() => import(url), __VITE_PRELOAD__)`
  expect(markersIn(code).map(({ specifier }) => specifier)).toEqual(['./b.js', './a.js'])
})

test.each([
  ["p(() => import('./a.js'), __VITE_PRELOAD__).then(f)", { hasThen: false, isChain: false }],
  ["p(() => import('./a.js').then(ok, fail), __VITE_PRELOAD__)", { hasThen: true, isChain: true }],
  [
    "p(() => import('./a.js').then(n => n.c),modern?__VITE_PRELOAD__:void 0)",
    { hasThen: true, isChain: false },
  ],
  [
    "p(async () => { const { a } = await import('./a.js').then(f); return { a } }, __VITE_PRELOAD__)",
    { hasThen: true, isChain: false },
  ],
])('in %s, a then inside the helper is found, and whether it can leave: %j', (code, expected) => {
  expect(markersIn(code)).toMatchObject([expected])
})

test.each([
  ["const word = 'import'", false],
  ["import('./a.js')", false],
  ['export {}', true],
  ['console.log(import.meta.url)', true],
])('an entry with %s is known to be a module: %s', (code, expected) => {
  expect(isModule(code, { isEntry: true, facadeModuleId: '/sw.js' })).toBe(expected)
})

test.each([
  ["addEventListener('vite:preloadError', () => window.location.reload())", true],
  ["addEventListener('vite:preloadError', (event) => report(event.payload))", false],
  ['button.onclick = () => location.reload()', false],
])('%s is a listener that reloads: %s', (code, expected) => {
  expect(hasReloadingListener(code)).toBe(expected)
})

test('versions are compared by their numbers', () => {
  const within = ['1.99.0', '1.144.0', '1.170.2', '1.170.19', '2.0.0-beta.1'].filter((version) =>
    isWithin(version, '>=1.144 <1.170.19'),
  )
  expect(within).toEqual(['1.144.0', '1.170.2'])
})

test("a hook's filter is applied as a newer Vite would", () => {
  const patterns = [undefined, 'lazy', /^a/, ['x', /y$/], { exclude: /lazy/ }, 'other']
  expect(patterns.map((pattern) => matches(pattern, 'a lazy'))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ])
})
