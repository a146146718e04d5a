import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import {
  EVENT_KINDS,
  modeOf,
  NETWORKS,
  NO_FAULTS,
  type Faults,
  type LabState,
  type TimelineEvent,
} from '../protocol'
import type { Releases } from './releases'
import { withEvent } from './timeline'

/** The faults and the timeline. They live on the server, and so outlast a reload of the page. */
export function createLab(releases: Releases) {
  const state: LabState = { faults: NO_FAULTS, release: 1, timeline: [] }
  /** The chunks that a flaky or stalled network has already failed since the last page load. */
  const dropped = new Set<string>()
  /** The paths whose last request has failed. */
  const failing = new Set<string>()

  function note(kind: TimelineEvent['kind'], text: string) {
    state.timeline = withEvent(state.timeline, kind, text)
  }

  function noteRequest(path: string, status: number | string) {
    const text = `${path} → ${status}`
    if (status === 200) {
      note(failing.has(path) ? 'arrived' : 'request', text)
      failing.delete(path)
    } else {
      note('fault', text)
      failing.add(path)
    }
  }

  function setFaults(change: Partial<Faults>) {
    if (change.network && !NETWORKS.includes(change.network)) throw new Error('There is no such network.')
    state.faults = { ...state.faults, ...change }
    dropped.clear()
  }

  async function command(name: string, request: IncomingMessage) {
    if (name === 'restore') return setFaults({ network: 'good' })
    const body = Object(await json(request))
    if (name === 'faults') return setFaults(body)
    if (name === 'note' && EVENT_KINDS.includes(body.kind)) return note(body.kind, `${body.text}`)
    if (name === 'clear') {
      setFaults(NO_FAULTS)
      state.timeline = []
      failing.clear()
      return
    }
    if (name !== 'deploy') throw new Error('There is no such command.')
    const { release, kept } = await releases.deploy(!!body.keepsAssets)
    state.release = release
    note(
      'deploy',
      `Release ${release} is live. ${kept ? `${kept} old files are kept.` : 'The old files are gone.'}`,
    )
  }

  /** Answers `/lab/…`, which no fault touches. */
  async function handle(url: URL, request: IncomingMessage, response: ServerResponse) {
    const name = url.pathname.slice('/lab/'.length)
    if (name === 'state')
      return response
        .writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' })
        .end(JSON.stringify(state))
    if (request.method !== 'POST' || request.headers['sec-fetch-site'] === 'cross-site')
      throw new Error('Commands come from the demo, by POST.')
    await command(name, request)
    response.writeHead(name === 'restore' ? 303 : 204, { location: `/${modeOf(url).search}` }).end()
  }

  return { state, dropped, noteRequest, setFaults, handle }
}

export type Lab = ReturnType<typeof createLab>
