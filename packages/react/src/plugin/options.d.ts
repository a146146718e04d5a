/** The options of `@belay/vite`. */
declare module 'virtual:belay/options' {
  export const settings: import('./seam').Settings
  export const recover: import('./standIn').RecoverOptions
}
