import { withPage } from './page.js'
import { interleave, ms, printTable, ratio } from './report.js'

const TITLES = {
  focus: 'Rows crash together, with the focus in one',
  failing: 'Their resources fail together',
  use: 'Healthy, with `use()`',
  useResource: 'Healthy, with `useResource`',
  useResources: 'Healthy, with two in `useResources`',
  expired: 'Healthy, after `expire()`',
}

const COUNTS = [200, 2000]

export default () =>
  withPage('scale', async (page) => {
    const subjects = Object.keys(TITLES).flatMap((name) => COUNTS.map((count) => ({ name, count })))
    const results = await interleave(subjects, 3, (subject) =>
      page.evaluate((input) => window.bench.measure(input), subject),
    )
    const rows = Object.values(TITLES).map((title, index) => {
      const [few, many] = results.slice(index * 2)
      const renders = [few, many].map(({ renders }) => renders.toFixed(1)).join(', ')
      return [title, ms(few.time), ms(many.time), `× ${ratio(many.time, few.time)}`, renders]
    })
    const head = ['Work', ...COUNTS.map((count) => `${count.toLocaleString('en')} rows`)]
    printTable('Many rows', [...head, 'Growth', 'Renders of a row'], rows)
  })
