import { withPage } from './page.js'
import { interleave, ms, printTable, ratio } from './report.js'

export default () =>
  withPage('draft', async (page) => {
    const [state, draft] = await interleave(['useState', 'useDraft'], 21, (name) =>
      page.evaluate((hook) => window.bench.measure(hook), name),
    )
    printTable(
      'Drafts',
      ['Work', '`useState`', '`useDraft`', 'Ratio'],
      [['A keystroke in 100 kB', ms(state.time), ms(draft.time), ratio(draft.time, state.time, 1.2)]],
    )
  })
