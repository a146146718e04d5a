/** A module as compiled text, which `scripts/page-code.ts` provides. */
declare module '*?code' {
  const code: string
  export default code
}
