import { beforeEach, expect, test, vi } from 'vitest'
import { askReleaseFile } from './releaseFile'

/** The reader knows its own build by the folder that it runs in. */
const urlOf = (name) => new URL(name, location.href).href

const RUNNING = 'assets/index-aaaa1111.js'
const FILE = { format: 'belay-release', version: 1, id: 'one', entries: [RUNNING] }

const run = (name, id) => vi.stubGlobal('belayEntries', [{ url: urlOf(name), name, id }])
const serve = (body, init) => vi.stubGlobal('fetch', async () => new Response(body, init))
const serveFile = (changes) => serve(JSON.stringify({ ...FILE, ...changes }))

beforeEach(() => void run(RUNNING))

test('a file that names the running entry is of the same release, whatever its id', async () => {
  serveFile({ id: 'two' })
  expect(await askReleaseFile()).toMatchObject({ kind: 'same' })
})

test("another release names first the entry that takes the running one's place", async () => {
  serveFile({ entries: ['assets/admin-bbbb2222.js', 'assets/index-cccc3333.js'] })
  const { kind, entries } = await askReleaseFile()
  expect([kind, entries[0]]).toEqual(['other', urlOf('assets/index-cccc3333.js')])
})

test('an entry with no hash is told apart by the id', async () => {
  run('index.js', 'zero')
  serveFile({ entries: ['index.js'] })
  expect(await askReleaseFile()).toMatchObject({ kind: 'other' })
})

test.each([
  ['a newer version', { version: 2 }],
  ['another format', { format: 'other' }],
  ['no entry', { entries: [] }],
  ['an entry on another host', { entries: ['https://elsewhere.example/a.js'] }],
  ['an entry from the root', { entries: ['//elsewhere.example/a.js'] }],
  ['an entry that is no URL', { entries: [' //[/a.js'] }],
  ['an entry that a line break leads to another host', { entries: ['\n//elsewhere.example/a.js'] }],
  ['an entry that is no file', { entries: ['not a url'] }],
  ['a stylesheet that is no URL', { stylesheet: ' //[/a.css' }],
])('a file with %s is no source', async (_, changes) => {
  serveFile(changes)
  expect(await askReleaseFile()).toBeUndefined()
})

test('a 503 says that the host is down, and a 404 that there is no such file', async () => {
  serve('', { status: 503 })
  expect(await askReleaseFile()).toMatchObject({ kind: 'unknown' })
  serve('', { status: 404 })
  expect(await askReleaseFile()).toBeUndefined()
})
