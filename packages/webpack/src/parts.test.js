import { expect, test, vi } from 'vitest'
import { markTags } from '../../../plugin-common/guardHtml'
import loader from './loader'

// The guard's text is made by the build.
vi.mock('../../react/src/entry-guard/script', () => ({}))

const ENTRY_FILES = ['js/main.1234.js', 'main.css', "it's mine.js"]

test.each([
  ['<script defer src="/app/js/main.1234.js"></script>', true],
  ['<script src=https://cdn.example/js/main.1234.js?x></script>', true],
  ["<link href='main.css' rel=stylesheet>", true],
  ['<script src="/my%20app/it&#39;s%20mine.js"></script>', true],
  [`<script src="/my app/it's mine.js"></script>`, true],
  ['<script src="/100%/other.js"></script>', false],
  ['<script src="/js/other-main.1234.js"></script>', false],
  ['<script nomodule src="/js/main.1234.js"></script>', false],
  ['<link rel="preload" href="/js/main.1234.js">', false],
  ['<!-- <script src="/js/main.1234.js"></script> -->', false],
])("%s is the entry's: %s", (html, isMarked) => {
  expect(markTags(html, ENTRY_FILES)).toBe(isMarked ? html.replace(' ', ' data-belay="" ') : html)
})

/** The loader's result for a file, and what it has noted for the build's report. */
function load(source) {
  const context = {
    _module: { buildInfo: {} },
    utils: { contextify: (_, path) => path },
    getOptions: () => ({ standIn: './stand-in.js' }),
    callback: vi.fn(),
  }
  loader.call(context, source)
  return { code: context.callback.mock.lastCall[1], ...context._module.buildInfo.belay }
}

test("the loader sends React's lazy to the stand-in, and notes what its loaders import", () => {
  const source = "import { lazy } from 'react'; lazy(() => import('./a.js')); import('./b.js')"
  expect(load(source)).toEqual({
    code: expect.stringContaining('import { lazy as lazy } from "./stand-in.js"'),
    usesLazy: true,
    hasOwnReloading: false,
    lazyImports: ['./a.js'],
  })
})

test.each([
  ["import { lazy } from './own.js'; lazy(() => import('./a.js'))", { usesLazy: false }],
  ["import { lazy } from 'react'; export default <p />", { isUnreadable: true }],
])('the loader leaves %s as it is', (source, findings) => {
  expect(load(source)).toMatchObject({ code: source, ...findings })
})
