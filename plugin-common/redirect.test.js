import { parseAst } from 'rollup/parseAst'
import { describe, expect, test } from 'vitest'
import { findLazyImports, redirectAndCount } from './lazyImports'
import { toJson } from './options'
import { lazyRedirect, mayUseLazy, redirect } from './redirect'
import { summarize } from './summary'

const asModule = (code) => `data:text/javascript,${encodeURIComponent(code).replaceAll("'", '%27')}`
const REACT = asModule("export const lazy = 'theirs', memo = 'memo'; export default { lazy, memo }")

const redirected = (code) =>
  redirect(code, parseAst(code), [lazyRedirect(asModule("export const lazy = 'ours'"))])

/** Runs a file after the redirect, and gives what it exports as `found`. */
async function run(code) {
  const result = `${redirected(code).code}`.replace(/['"]react['"]/g, `'${REACT}'`)
  return (await import(/* @vite-ignore */ asModule(result))).found
}

describe('the redirect', () => {
  test.each([
    ["import { lazy, memo } from 'react'; export const found = [lazy, memo]", ['ours', 'memo']],
    ["import { lazy as later } from 'react'\nexport const found = later", 'ours'],
    [
      "import React from 'react'; export const found = [React.lazy, React['lazy'], React.memo]",
      ['ours', 'ours', 'memo'],
    ],
    [
      "import * as R from 'react'; const { lazy: make, memo } = R; export const found = [make, memo]",
      ['ours', 'memo'],
    ],
    ["import { default as R } from 'react'; export const found = R?.lazy", 'ours'],
    ["export { memo, lazy as found } from 'react'", 'ours'],
    ["import React from 'react'; export const found = ((React) => React.lazy)({ lazy: 'local' })", 'local'],
    ["import React from 'react'; const lazy = 'memo'; export const found = React[lazy]", 'memo'],
    ["import React from 'react'; React.lazy; export const found = Object.values(React)", ['theirs', 'memo']],
  ])('in %s gives %j', async (code, found) => {
    expect(await run(code)).toEqual(found)
  })

  test.each([
    "import React from 'react'; React.createElement('img', { loading: 'lazy' })",
    "import { lazy } from 'preact/compat'; lazy()",
    "import React from 'react'; React.lazy = patched",
  ])('does not touch %s', (code) => {
    expect(redirected(code).code.hasChanged()).toBe(false)
  })
})

test.each([
  ["import { lazy as later } from 'react'; later(() => import('./a')); import('./b')", { './a': 'lazy' }],
  ["import React from 'react'; const load = () => import(`./a`); React.lazy(load)", { './a': 'lazy' }],
  ["import { lazy } from '@belay/react'; lazy(() => import('./a'))", {}],
  ["lazyLoad(() => import('./a'))", {}],
  [
    "[{ async lazy() { return import('./a') } }, { lazy: { loader: () => import('./b') } }]",
    { './a': 'data-route' },
  ],
  ["createRoute().lazy(() => import('./a'))", { './a': 'tanstack-route' }],
])('in %s, recover looks after %j', (code, owners) => {
  const found = findLazyImports(parseAst(code), redirected(code).aliases)
  expect(Object.fromEntries(found.map(({ specifier, owner }) => [specifier, owner]))).toEqual(owners)
})

test('the last line tells the two kinds of protection apart', () => {
  expect(summarize({ retried: 12, surviving: 9 })).toBe(
    '12 imports are retried; 9 of them also survive a deploy.',
  )
})

test('an option of Infinity reaches the page as a number', () => {
  expect(JSON.parse(toJson({ attempts: Infinity })).attempts).toBeGreaterThan(1e15)
})

test.each([
  ["import { lazy } from 'react'", true],
  ["export{lazy}from'react'", true],
  ["import { createHashRouter } from 'react-router-dom'", true],
  ["export default [{ lazy: () => import('./a') }]", true],
  ["export default ['lazy', 'react']", false],
  ["import { useState } from 'react'", false],
])('%s may use lazy, and so is parsed: %s', (source, isParsed) => {
  expect(mayUseLazy(source)).toBe(isParsed)
})

test("a file that does not parse is left to the bundler, but a fault of the plugin's own is thrown", () => {
  const run = (code, redirect) => redirectAndCount(code, () => parseAst(code), [redirect])
  const broken = { ...lazyRedirect('ours'), declare: undefined }
  expect(run("import { lazy } from 'react'; let page: object", lazyRedirect('ours'))).toBeUndefined()
  expect(() => run("import { lazy } from 'react'", broken)).toThrow(TypeError)
})
