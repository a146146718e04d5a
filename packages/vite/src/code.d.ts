/** A module of `page/` as compiled text, which `tsup.config.ts` provides. */
declare module '*?code' {
  const code: string
  export default code
}
