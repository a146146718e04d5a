import { expect, test } from 'vitest'
import { verdictOn, reloadHelps } from './verdict'

const same = { source: 'file', kind: 'same', entries: ['index-1.js'] }
const other = { source: 'file', kind: 'other', entries: ['index-2.js'] }
const unknown = { source: 'file', kind: 'unknown', entries: [] }
const file = (...states) => states.map((state) => ({ url: `${state}.js`, state }))
const page = (kind, doScriptsLoad = true) => ({ kind, doScriptsLoad })

// prettier-ignore
test.each([
  ["the page's address redirects",                     { page: page('redirected') },                        'redirected',  true],
  ["the page's address is down",                       { release: other, page: page('down') },              'down',        false],
  ['the address gives a page that is not the app',     { release: other, page: page('foreign') },           'down',        false],
  ["the new release's scripts are not there yet",      { release: other, page: page('app', false) },        'down',        false],
  ['another release is live',                          { release: other },                                  'new-release', true],
  ['the app says so, and the page looks different',    { release: { ...other, source: 'app' }, page: page('foreign') }, 'new-release', true],
  ['the file gives a 5xx',                             { files: file('gone', 'down') },                     'down',        false],
  ['nothing gets an answer',                           { release: unknown, files: file('blocked') },        'down',        false],
  ["the file's request gets no answer",                { files: file('gone', 'blocked') },                  'blocked',     false],
  ['the same release is live, and the file is gone',   { files: file('there', 'gone') },                    'gone',        true],
  ['a file asks another for an export that it lacks',  { files: file('there'), lacksExport: true },         'gone',        true],
  ['no file is known',                                 { files: [] },                                       'gone',        true],
  ['the file is there',                                { files: file('there') },                            'stuck',       true],
])('when %s', (_, evidence, kind, helps) => {
  const verdict = verdictOn({ release: same, files: file('gone'), lacksExport: false, ...evidence })
  expect([verdict.kind, reloadHelps(verdict)]).toEqual([kind, helps])
})

test('a verdict names the new entry, or else the file that it is about', () => {
  const fileOf = (release) => verdictOn({ release, files: file('there', 'gone'), lacksExport: false }).file
  expect([fileOf(other), fileOf(same)]).toEqual(['index-2.js', 'gone.js'])
})
