/** What the page and its server say to each other. */

/** Each mode has a build of its own, in `folder`. */
export const MODES = [
  {
    name: 'belay',
    label: 'With Belay',
    description: 'Belay’s components. Break the server, then use the app.',
    search: '',
    folder: '',
  },
  {
    name: 'one-line',
    label: 'One line',
    description: 'The plain app, built with belay({ recover: true }).',
    search: '?one-line',
    folder: 'one-line/',
  },
  {
    name: 'plain',
    label: 'Plain React',
    description: 'React.lazy and a hand-written boundary.',
    search: '?plain',
    folder: 'plain/',
  },
] as const

export type Mode = (typeof MODES)[number]

/** A page names its mode in the query, and a file in its path. */
export const modeOf = ({ searchParams, pathname }: URL): Mode =>
  MODES.find(({ name }) => searchParams.has(name) || pathname.startsWith(`/${name}/`)) ?? MODES[0]

export const NETWORKS = ['good', 'flaky', 'slow', 'stalled', 'blocked', 'down'] as const

export interface Faults {
  network: (typeof NETWORKS)[number]
  /** The next request for an entry script gets a 503. */
  isEntryFailing: boolean
  isApiFailing: boolean
  /** The forecast comes in a shape that its widget cannot render. */
  isWidgetCrashing: boolean
}

export const NO_FAULTS: Faults = {
  network: 'good',
  isEntryFailing: false,
  isApiFailing: false,
  isWidgetCrashing: false,
}

export const EVENT_KINDS = [
  // What the server has done.
  'request',
  'fault',
  'arrived',
  'deploy',
  // What the page has done.
  'load',
  'retry',
  'caught',
  'reset',
  // Belay's own events.
  'recovered',
  'failed',
  'held',
  'reloaded',
] as const

export interface TimelineEvent {
  id: number
  time: number
  kind: (typeof EVENT_KINDS)[number]
  text: string
  /** How often it happened in a row. */
  times: number
}

export interface LabState {
  faults: Faults
  release: number
  timeline: TimelineEvent[]
}

export interface Route {
  id: number
  name: string
  grade: string
  metres: number
}

export interface Forecast {
  days: { name: string; sky: string; celsius: number }[]
}

export interface Season {
  opens: string
  closes: string
  climbers: number
}

export interface Hut {
  name: string
  beds: number
}
