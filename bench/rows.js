import { withPage } from './page.js'
import { growth, interleave, ms, printTable } from './report.js'

export default () =>
  withPage('rows', async (page) => {
    const session = await page.context().newCDPSession(page)
    await session.send('Performance.enable')
    const clocks = async () =>
      Object.fromEntries(
        (await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value * 1000]),
      )
    let atEnd
    await page.exposeFunction('onRowsShown', async () => void (atEnd = await clocks()))

    const subjects = ['A plain list', 'Chunked'].flatMap((name) =>
      [1000, 10_000].map((count) => ({ name, count })),
    )
    const results = await interleave(subjects, 5, async (subject) => {
      const atStart = await clocks()
      const result = await page.evaluate((input) => window.bench.measure(input), subject)
      return {
        ...result,
        script: atEnd.ScriptDuration - atStart.ScriptDuration,
        all: atEnd.TaskDuration - atStart.TaskDuration,
      }
    })

    const rows = subjects.map(({ name, count }, index) => {
      const withGrowth = (field) => ms(results[index][field]) + growth(results, index, field)
      return [
        name,
        count.toLocaleString('en'),
        ms(results[index].longest),
        results[index].rowCalls,
        withGrowth('script'),
        withGrowth('all'),
      ]
    })
    printTable(
      'Long lists',
      ['List', 'Rows', 'Longest task', 'Rows rendered', 'Script', 'With layout and paint'],
      rows,
    )
  })
