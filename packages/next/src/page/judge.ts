/** The judge is a chunk of the app. Next.js must never hear that it has failed, or it could not be loaded later. */
import { createAskJudge } from '../../../react/src/plugin/forNext'
import { failureOf, loadAgain, triesAtTag, type Tag } from './tags'

const importJudge = () => import(/* webpackChunkName: "belay-judge" */ './belay-judge.js')

let tag: Tag

function importAndWatch() {
  const tags = document.head.children
  const countBefore = tags.length
  const importing = importJudge()
  tag = tags[countBefore] as Tag
  // The bundler adds no tag if it has put the judge in a chunk that is already there.
  return tag ? Promise.race([importing, failureOf(tag)]) : importing
}

export const askJudge = createAskJudge(
  triesAtTag(
    () => tag,
    importAndWatch,
    () => loadAgain(tag).then(importJudge),
  ),
)
