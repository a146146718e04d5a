import { createResource, defaultResourceCache, HttpError } from '@belay/react'
import type { Forecast, Route, Season } from '../../protocol'

// #region Routes: Resources
export async function getJson<Value>(path: string, init?: RequestInit): Promise<Value> {
  const response = await fetch(path, init)
  if (!response.ok) throw new HttpError(response)
  return response.json()
}

export const routes = createResource((_: void, { signal }) => getJson<Route[]>('/api/routes', { signal }))
export const forecast = createResource((_: void, { signal }) =>
  getJson<Forecast>('/api/forecast', { signal }),
)

export const refreshForecast = () => defaultResourceCache.refresh(forecast)
// #endregion
export const season = createResource(() => getJson<Season>('/api/season'))
