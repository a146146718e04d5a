import { afterEach, expect, test, vi } from 'vitest'
import { folderWith } from '../../../tests/support/folders.js'
import { withBelay } from './index'

const PAGE = '@belay/next/page'

/** Makes the current folder that of an app which has these versions. */
function inAppWith(versions) {
  const manifests = Object.entries(versions).map(([name, version]) => [
    `node_modules/${name}/package.json`,
    JSON.stringify({ version }),
  ])
  vi.spyOn(process, 'cwd').mockReturnValue(folderWith(Object.fromEntries(manifests)))
  return vi.spyOn(console, 'warn').mockImplementation(() => {})
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test("it adds to the app's own fields, and changes no object that it is given", () => {
  const own = Object.freeze({ basePath: '/a', env: { A: '1' }, instrumentationClientInject: ['other'] })
  expect(withBelay(own, { attempts: 5 })).toEqual({
    basePath: '/a',
    env: { A: '1', BELAY_OPTIONS: '{"attempts":5}' },
    instrumentationClientInject: ['other', PAGE],
  })
})

test('a function, an async function and a promise keep their shapes', async () => {
  const own = (phase, { defaultConfig }) => ({ phase, defaultConfig })
  const args = ['phase-production-build', { defaultConfig: 1 }]
  const protectedConfig = { ...own(...args), instrumentationClientInject: [PAGE] }
  expect(withBelay(own)(...args)).toMatchObject(protectedConfig)
  await expect(withBelay(async (...given) => own(...given))(...args)).resolves.toMatchObject(protectedConfig)
  await expect(withBelay(Promise.resolve(own(...args)))).resolves.toMatchObject(protectedConfig)
})

test('a config that is wrapped twice gets the code once', () => {
  expect(withBelay(withBelay({})).instrumentationClientInject).toEqual([PAGE])
})

test('the dev server is left as it is', () => {
  vi.stubEnv('NODE_ENV', 'development')
  expect(withBelay({ basePath: '/a' })).toEqual({ basePath: '/a' })
})

test.each([
  [[{}, { attempt: 3 }], /@belay\/next: there is no option attempt\. Choose from: attempts/],
  [[{}, { notice: { message: '' } }], /set notice\.message to some text/],
  [[{}, true], /give the options as an object/],
  [['next.config.js'], /give withBelay your Next\.js config first/],
])('it refuses %j', (args, message) => {
  expect(() => withBelay(...args)).toThrow(message)
})

test.each([null, undefined])('it refuses a function that returns %s', (config) => {
  expect(withBelay(() => config)).toThrow(/give withBelay your Next\.js config first/)
})

test.each([
  [{ next: '15.5.9' }, /Next\.js 15\.5\.9 .* Upgrade to Next\.js 16\.3/],
  [{ next: '16.2.12' }, /Upgrade to Next\.js 16\.3/],
  [{ next: '16.3.0', '@belay/react': '0.0.1' }, /Install the same version of both/],
])('with %j it says what to do, and leaves the config alone', (versions, message) => {
  const warn = inAppWith(versions)
  expect([withBelay({ basePath: '/a' }), warn.mock.calls]).toEqual([
    { basePath: '/a' },
    [[expect.stringMatching(message)]],
  ])
})

test.each(['16.3.0', '16.10.0-canary.1', '17.0.0'])('it protects Next.js %s', (next) => {
  const warn = inAppWith({ next })
  expect([withBelay({}).instrumentationClientInject, warn.mock.calls]).toEqual([[PAGE], []])
})
