import { expect, test } from 'vitest'
import { uncached } from './probe'
import { folderOf, hasHashOrVersion, isInVersionFolder, scriptsIn, stemOf } from './scripts'

const SITE = location.origin

test.each([
  ['/assets/index-Dgiprwaq.js', 'index'],
  ['/static/js/main.2hbzgslm.js', 'main'],
  ['/_next/static/chunks/1pq0dx39hjfgw.js', `${SITE}/_next/static/chunks/`],
])('from release to release, %s keeps %s', (path, stem) => {
  expect(stemOf(SITE + path)).toBe(stem)
})

test("a slash in a query is no part of a file's folder", () => {
  expect(folderOf(`${SITE}/assets/a.js?from=/b/c`)).toBe(`${SITE}/assets/`)
})

test.each([
  ['/assets/Home-2hbzgslm.js', true],
  ['/chunks/1pq0dx39hjfgw.js', true],
  ['/app.js?v=2', true],
  ['/assets/index.js', false],
])('%s changes its name with its content: %s', (path, expected) => {
  expect(hasHashOrVersion(SITE + path)).toBe(expected)
})

test.each([
  ['/v2/app.js', true],
  ['/app@1.4.0/app.js', true],
  ['/3f9a1c7/app.js', true],
  ['/assets/app-3f9a1c7.js', false],
])('%s lies in a folder of its release: %s', (path, expected) => {
  expect(isInVersionFolder(SITE + path)).toBe(expected)
})

test("a page's scripts are its tags and preloads, without comments and without noise in a query", () => {
  const html = `<script src=/a.js?nonce=1></script><!-- <script src="/b.js"></script> -->
    <link href='/c.js?x=1&amp;v=2' rel=modulepreload><link rel=stylesheet href="/d.css">`
  expect(scriptsIn(html)).toEqual([`${SITE}/a.js`, `${SITE}/c.js?v=2`])
})

test.each([
  ['/a', '/a?belay=0'],
  ['/a?b=1', '/a?belay=0&b=1'],
  ['/a#b?c', '/a?belay=0#b?c'],
])('past the cache, %s is asked for as %s', (url, expected) => {
  expect(uncached(url).replace(/belay=\d+/, 'belay=0')).toBe(expected)
})
