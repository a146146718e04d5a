import { withPage } from './page.js'
import { interleave, ms, printTable, ratio } from './report.js'

const NAMES = ['A bare class', 'react-error-boundary', 'Suspensive', 'Belay']

/** Each kind of work, with the most that it may take of react-error-boundary's and of Suspensive's time. */
const WORK = {
  mount: ['Mount', 1],
  render: ["A parent's render", 0.85, 0.35],
  reset: ['Group reset, 10 failed', undefined, 0.15],
}

/** With this much room for new objects, the garbage collector mostly stays out of the timings. */
const NO_COLLECTIONS = '--min-semi-space-size=256 --max-semi-space-size=256'

const timesAt = (page, count, rounds) =>
  interleave(NAMES, rounds, (name) => page.evaluate((input) => window.bench.measure(input), { name, count }))

async function printTimes(page) {
  const rows = []
  for (const [count, rounds] of [
    [5000, 21],
    [50_000, 5],
  ]) {
    const results = await timesAt(page, count, rounds)
    for (const [work, [title, ...targets]] of Object.entries(WORK)) {
      const times = results.map((result) => result[work])
      const [, first, second, belay] = times
      const ratios = [first, second].map((peer, index) =>
        peer ? ratio(belay, peer, count === 5000 && targets[index]) : '–',
      )
      rows.push([
        title,
        count.toLocaleString('en'),
        ...times.map((time) => (time ? ms(time) : '–')),
        ...ratios,
      ])
    }
  }
  printTable('Boundaries', ['Work', 'Boundaries', ...NAMES, '÷ react-error-boundary', '÷ Suspensive'], rows)
}

async function printGrowth(page) {
  const [few, many] = [await timesAt(page, 5000, 9), await timesAt(page, 50_000, 3)]
  const rows = Object.entries(WORK).map(([work, [title]]) => [
    title,
    ...few.map((result, index) => (result[work] ? `× ${ratio(many[index][work], result[work])}` : '–')),
  ])
  printTable('Growth from 5,000 to 50,000, with a 256 MB young generation', ['Work', ...NAMES], rows)
}

export default async function () {
  await withPage('boundaries', printTimes)
  await withPage('boundaries', printGrowth, NO_COLLECTIONS)
}
