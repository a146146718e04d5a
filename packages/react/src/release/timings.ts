/** What the browser has noted of this tab's requests. Jest's jsdom notes nothing. */

export const resourceTimings = (): PerformanceResourceTiming[] =>
  (performance.getEntriesByType?.('resource') ?? []) as PerformanceResourceTiming[]

export const pageTiming = (): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined
