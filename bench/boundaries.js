import { withPage } from './page.js'
import { interleave, ms, printTable, ratio } from './report.js'

const NAMES = ['A bare class', 'react-error-boundary', 'Suspensive', 'Belay']

/** Each kind of work, with the most that it may take of react-error-boundary's and of Suspensive's time. */
const WORK = {
  mount: ['Mount', 1.05],
  render: ["A parent's render", 0.85, 0.35],
  reset: ['Group reset, 10 failed', undefined, 0.15],
}

export default () =>
  withPage('boundaries', async (page) => {
    const rows = []
    for (const [count, rounds] of [
      [5000, 41],
      [50_000, 9],
    ]) {
      const results = await interleave(NAMES, rounds, (name) =>
        page.evaluate((input) => window.bench.measure(input), { name, count }),
      )
      for (const [work, [title, ...targets]] of Object.entries(WORK)) {
        const times = results.map((result) => result[work])
        const [, first, second, belay] = times
        const ratios = [first, second].map((peer, index) => (peer ? ratio(belay, peer, targets[index]) : '–'))
        rows.push([
          title,
          count.toLocaleString('en'),
          ...times.map((time) => (time ? ms(time) : '–')),
          ...ratios,
        ])
      }
    }
    printTable('Boundaries', ['Work', 'Boundaries', ...NAMES, '÷ react-error-boundary', '÷ Suspensive'], rows)
  })
