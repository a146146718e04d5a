import { guessingTries } from '../chunks/guessingTries'
import { createAskJudge } from './askJudge'
import { importJudge } from './importJudge'

/** For Belay's public functions, which may be used with no plugin. The plugins' `lazy` makes its own, with no guesses. */
export const askJudge = /* @__PURE__ */ createAskJudge(/* @__PURE__ */ guessingTries(importJudge))
