import type { Forecast, Hut, Route } from '../protocol'

const pick = (words: string, index: number) => {
  const all = words.split(', ')
  return all[index % all.length]!
}

export const routes: Route[] = Array.from({ length: 5000 }, (_, id) => ({
  id,
  name: `${pick('Raven, Quartz, Windy, Hidden, Copper, Larch, Frozen, Sunrise, Marmot, Thunder, Slate', id)} ${pick('Ridge, Crack, Pillar, Slab, Gully, Arête, Corner', id)} ${Math.floor(id / 77) + 1}`,
  grade: pick('4a, 5c, 6a, 4c, 6b, 5a, 7a, 5b, 6a, 5c, 5a, 6c, 5c', id),
  metres: 20 + ((id * 37) % 280),
}))

export const forecast: Forecast = {
  days: [
    { name: 'Today', sky: 'Clear', celsius: 14 },
    { name: 'Tomorrow', sky: 'Windy', celsius: 11 },
    { name: 'Day after', sky: 'Showers', celsius: 8 },
  ],
}

export const huts: Hut[] = Array.from({ length: 9 }, (_, index) => ({
  name: `${pick('Larch, Col, Glacier, Lake, Saddle, Moraine, Pine, Summit, Meadow', index)} Hut`,
  beds: 2 + ((index * 7) % 19),
}))

/** A range of mountains, different for each seed. */
export function photo(seed: number): string {
  const hue = [205, 20, 265, 170, 340, 40][seed % 6]
  const ridge = (layer: number) => {
    const height = (step: number) =>
      95 +
      layer * 42 +
      30 * Math.sin(step * (1.7 + layer * 0.6) + seed * 2.3) +
      14 * Math.sin(step * 0.7 + seed)
    const points = Array.from({ length: 13 }, (_, step) => `${step * 50},${height(step).toFixed()}`)
    return `<polygon points="0,300 ${points.join(' ')} 600,300" fill="hsl(${hue} 32% ${66 - layer * 15}%)"/>`
  }
  const sky = `<rect width="600" height="300" fill="hsl(${hue} 60% 86%)"/><circle cx="${440 - ((seed * 97) % 360)}" cy="70" r="26" fill="#fffbe8"/>`
  return `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="300" viewBox="0 0 600 300">${sky}${[0, 1, 2, 3].map(ridge).join('')}</svg>`
}
