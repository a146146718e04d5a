/** Fetches the judge, and asks it. Without the judge, Belay does not reload. */
import { isHostDown } from '../chunks/failedFiles'
import { failedEvent } from '../chunks/load'
import type { MakeTries } from '../chunks/loaderTries'
import { withinDeadline } from '../chunks/request'
import { sharedCheck } from '../internal/sharedCheck'
import { judge as judgeAtHand } from '../judge/judge'
import { answersAtAll } from '../reload/loadPage'
import type { Judge, Question, Ruling } from '../reload/ruling'

export type AskJudge = (question: Question) => Promise<Ruling>

/** The second try first repairs a failure of the file that the browser has cached. */
const TRIES = { attempts: 2, backoff: 0 }

/** `makeTries` imports the judge's file as any chunk is imported. Nobody waits for that load, so it sends no event. */
export function createAskJudge(makeTries: MakeTries<{ judge: Judge }>): AskJudge {
  let judge: Judge | undefined

  const fetchJudge = sharedCheck(async () => {
    const loading = makeTries({ options: TRIES }, (file) => (judge = file.judge))
    await withinDeadline(loading)
  })

  const doesPageAnswer = sharedCheck(answersAtAll)

  /** The site is down, or wants a login, or has a release with another judge. In the last two cases a reload helps. */
  async function ruleWithoutJudge({ about, load }: Question): Promise<Ruling> {
    if (about === 'early' || about === 'new-release') return {}
    const { failure, order } = load
    if ((await isHostDown(await failure.askHost(), order)) || !(await doesPageAnswer(order)))
      return { event: { ...failedEvent(failure), verdict: 'down' } }
    return { event: { type: 'held', file: failure.file, reason: 'unchecked' }, offer: { isOutdated: false } }
  }

  return async (question) => {
    // A test's fake timers would not wait for an import.
    if (process.env.NODE_ENV !== 'production') return judgeAtHand(question)
    if (!judge) await fetchJudge(question.load.order)
    return (judge ?? ruleWithoutJudge)(question, new Error().stack)
  }
}
