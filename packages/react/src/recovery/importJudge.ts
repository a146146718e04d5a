/** `@belay/webpack` puts `plugin/webpackJudge.ts` in this module's place. */
export const importJudge = () => import(/* webpackChunkName: "belay-judge" */ '../judge/belay-judge')
