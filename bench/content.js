import { withPage } from './page.js'
import { interleave, ms, printTable, ratio } from './report.js'

export default () =>
  withPage('content', async (page) => {
    const rows = []
    for (const [title, isPrefetched, target] of [
      ['After `prefetch()`', true, 0.05],
      ['A 30 ms chunk, `minDuration={0}`', false, 0.2],
    ]) {
      const [react, belay] = await interleave(['React', 'Belay'], 15, (name) =>
        page.evaluate((input) => window.bench.measure(input), { name, isPrefetched }),
      )
      rows.push([
        title,
        ms(react.time),
        ms(belay.time),
        ratio(belay.time, react.time, target),
        `${react.fallbacks}, ${belay.fallbacks}`,
      ])
    }
    printTable(
      'Time to content',
      ['From click to commit', '`React.lazy`', 'Belay', 'Ratio', 'Fallbacks committed'],
      rows,
    )
  })
