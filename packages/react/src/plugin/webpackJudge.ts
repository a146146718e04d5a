/** Takes the place of `recovery/importJudge.ts` on webpack, which would rename the judge's chunk as the app grows. */
declare const __webpack_require__: { belayJudge(): Promise<unknown> }

export const importJudge = (): Promise<unknown> => __webpack_require__.belayJudge()
