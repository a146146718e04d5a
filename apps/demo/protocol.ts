/** What the page and its server say to each other. */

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
  'request',
  'failed',
  'retry',
  'verdict',
  'load',
  'reload',
  'caught',
  'reset',
  'deploy',
] as const

export interface TimelineEvent {
  id: number
  time: number
  kind: (typeof EVENT_KINDS)[number]
  text: string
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
