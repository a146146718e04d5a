import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { lookup } from 'mrmime'
import { listen, send } from './http.js'

/** A build may have this as its base, and the site puts the real one in its place, as its port is not known before. */
export const BASE = '/__base__/'

const IMMUTABLE = { 'cache-control': 'public, max-age=31536000, immutable' }

/** Ways to answer a request wrongly. */
export const faults = {
  unavailable: (response) => send(response, 503),
  notFound: (response) => send(response, 404),
  notFoundForEver: (response) => send(response, 404, 'Not found', IMMUTABLE),
  noContent: (response) => send(response, 204),
  stall: () => {},
  /** As a content blocker does it: no answer at all. */
  dropped: (response) => response.socket.resetAndDestroy(),
  page: (status, html) => (response) => send(response, status, html, { 'content-type': 'text/html' }),
  redirect: (location) => (response) => send(response, 302, '', { location }),
  changed:
    (change, isCached) =>
    (response, { body, headers }) =>
      send(
        response,
        200,
        change(`${body}`),
        isCached ? headers : { 'content-type': headers['content-type'] },
      ),
  trickle:
    (parts, ms) =>
    async (response, { body, headers }) => {
      response.writeHead(200, headers)
      const size = Math.ceil(body.length / parts)
      for (let start = 0; start < body.length; start += size) {
        response.write(body.subarray(start, start + size))
        await sleep(ms)
      }
      response.end()
    },
  late:
    (ms, fault) =>
    (...args) =>
      setTimeout(fault, ms, ...args),
  cutOff(response, { body, headers }) {
    response.writeHead(200, { ...headers, 'content-length': body.length })
    response.write(body.subarray(0, body.length / 2), () => setTimeout(() => response.destroy(), 30))
  },
  /** As Cloudflare's Workers serve a deep link. */
  onlyToNavigation: (response, { body, headers }) =>
    response.req.headers['sec-fetch-mode'] === 'navigate'
      ? send(response, 200, body, headers)
      : send(response, 404),
  slow:
    (ms) =>
    (response, { body, headers }) =>
      setTimeout(() => send(response, 200, body, headers), ms),
}

/**
 * A host that misbehaves on request. It serves a single-page app's folder, or stands before the server at an origin.
 * `pageStatus` is that of the app's HTML, and
 * `allowsOrigins` is 'always', 'success' or 'never'. With `assetCookie`, the second origin wants that cookie.
 */
export async function startSite(folder, options = {}) {
  const { head = '', basePath = '/', secondOrigin, isCached = true } = options
  const { pageStatus = 200, refusesHead, allowsOrigins = 'always', assetCookie } = options
  const rules = []
  let kept = []
  const site = {
    requests: [],
    /** Each is refused, as by most asset hosts. */
    preflights: 0,
    /** The requests that lacked `assetCookie`. */
    refusals: 0,
    isDown: false,
    isAssetHostDown: false,
    /** More for the page's head, made anew for each request. */
    moreHead: () => '',
    /** Rewrites the page, as a minifier or a CDN does. */
    rewrite: (html) => html,
    /** The URL and the integrity hash of the first asset that matches. */
    asset(pattern) {
      const name = `assets/${readdirSync(join(folder, 'assets')).find((file) => pattern.test(`/${file}`))}`
      const hash = createHash('sha256').update(read(name).body).digest('base64')
      return { url: assetBase + name, integrity: `sha256-${hash}` }
    },
    /** Whether a missing asset is answered with the app's HTML, as many hosts do. */
    hasHtmlFallback: false,
    head,
    /** The assets of `others` are served too. */
    deploy: (next, others = []) => ([folder, kept] = [next, others]),
    /** Answers the matching paths with a fault, `times` times. Returns a function that ends it early. */
    fail(pattern, fault, times = Infinity) {
      const rule = { pattern, fault, times, hits: 0 }
      rules.push(rule)
      return () => (rule.times = 0)
    },
    /** The faults that no request ran into, and that so proved nothing. */
    unmetFaults: () => rules.filter((rule) => !rule.hits).map((rule) => rule.pattern),
    count: (pattern) => site.requests.filter((path) => pattern.test(path)).length,
  }

  const toPage = (html) => site.rewrite(html).replace('<head>', () => `<head>${head}${site.moreHead()}`)

  function read(name) {
    const type = lookup(name) ?? 'application/octet-stream'
    const bytes = readFileSync([folder, ...kept].map((from) => join(from, name)).find(existsSync))
    const isPage = type === 'text/html'
    const text = () => `${bytes}`.replaceAll(BASE, assetBase)
    const body = isPage ? toPage(text()) : /^text/.test(type) ? text() : bytes
    const headers = { 'content-type': type, ...(isCached && name.startsWith('assets/') && IMMUTABLE) }
    return { body: Buffer.from(body), headers, status: isPage ? pageStatus : 200 }
  }

  function find(path) {
    try {
      return read(path.slice(basePath.length))
    } catch {
      const hasPage = (!path.includes('.') || site.hasHtmlFallback) && existsSync(join(folder, 'index.html'))
      return hasPage ? read('index.html') : undefined
    }
  }

  async function forward({ url, headers: asked }) {
    const passed = Object.entries(asked).filter(([name]) => /^(accept|rsc|next-.*)$/.test(name))
    const answer = await fetch(folder + url, { headers: passed, redirect: 'manual' })
    const headers = Object.fromEntries(
      [...answer.headers].filter(([name]) => /^(content-type|cache-control|location|x-.*)$/.test(name)),
    )
    const body = Buffer.from(await answer.arrayBuffer())
    const isPage = /html/.test(headers['content-type'])
    return { status: answer.status, headers, body: isPage ? Buffer.from(toPage(`${body}`)) : body }
  }

  async function handle(request, response) {
    if (site.isDown) return request.socket.resetAndDestroy()
    const path = decodeURIComponent(new URL(request.url, 'http://site').pathname)
    site.onRequest?.(path)
    const file = folder.startsWith('http:') ? await forward(request).catch(() => {}) : find(path)
    if (allowsOrigins === 'always' || (allowsOrigins === 'success' && file))
      response.setHeader('access-control-allow-origin', assetCookie ? (request.headers.origin ?? '*') : '*')
    if (assetCookie) response.setHeader('set-cookie', `${assetCookie}; path=/`)
    if (request.method === 'OPTIONS') {
      site.preflights++
      return send(response, 403)
    }
    if (request.method === 'POST' && site.onPost) return site.onPost(response, path, file)
    if (refusesHead && request.method === 'HEAD') return send(response, 501)
    if (request.method === 'GET') {
      site.requests.push(path)
      const rule = rules.find(({ pattern, times, hits }) => hits < times && pattern.test(path, file))
      if (rule) {
        rule.hits++
        return rule.fault(response, file)
      }
    }
    return file ? send(response, file.status, file.body, file.headers) : send(response, 404)
  }

  function handleAsset(request, response) {
    if (site.isAssetHostDown) return faults.dropped(response)
    if (!assetCookie) return handle(request, response)
    response.setHeader('access-control-allow-credentials', 'true')
    // Vite's link to a stylesheet sends none.
    if (request.headers.cookie?.includes(assetCookie) || request.url.endsWith('.css'))
      return handle(request, response)
    site.refusals++
    return send(response, 401, '', { 'access-control-allow-origin': request.headers.origin ?? '*' })
  }

  const servers = [await listen(handle), ...(secondOrigin ? [await listen(handleAsset)] : [])]
  const assetBase = (secondOrigin ? servers[1].origin : '') + basePath
  site.url = servers[0].origin + basePath
  site.close = () => servers.forEach((server) => server.close())
  return site
}
