import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { contentsOf, folderWith } from './folders.js'
import { listen, send } from './http.js'
import { run } from './run.js'

export const BIN = fileURLToPath(new URL('../../packages/keep-assets/bin.js', import.meta.url))
export const cli = (...args) => run(process.execPath, [BIN, ...args])

export const OLD = { 'assets/a.js': 'the first old file', 'assets/b.js': 'the second old file' }
export const MANIFEST = 'belay-assets.json'

export const status = (code) => (response) => send(response, code)
export const html = (response) =>
  send(response, 200, '<!doctype html><title>App</title>', { 'content-type': 'text/html' })

export async function serve(handler) {
  const server = await listen(handler)
  onTestFinished(server.close)
  return server.origin
}

/**
 * A live site and a new build. `answers` replaces the site's answer for a path, and gets the right body. Its
 * `missing` is for what the site lacks.
 */
export async function setUp(answers = {}, { files = OLD, base = '/', hasManifest = true, build } = {}) {
  const live = folderWith({ 'index.html': 'old', ...files })
  if (hasManifest) await cli(live, '--from', folderWith())
  const requests = []
  const origin = await serve((request, response) => {
    requests.push(request)
    const path =
      decodeURIComponent(new URL(request.url, 'http://site').pathname).slice(base.length) || 'index.html'
    if (!request.url.startsWith(base) || !existsSync(join(live, path)))
      return (answers.missing ?? status(404))(response)
    const answer =
      answers[path] ??
      answers['*'] ??
      ((_, body) => send(response, 200, body, path === 'index.html' && { 'content-type': 'text/html' }))
    answer(response, readFileSync(join(live, path)))
  })
  const dir = folderWith(build ?? { 'index.html': 'new', 'assets/new.js': 'new' })
  return {
    origin,
    dir,
    requests,
    before: contentsOf(dir),
    deploy: (...args) => cli(dir, '--from', origin, ...args),
  }
}
