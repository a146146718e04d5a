/** The options of `@belay/vite`. */
declare module 'virtual:belay/options' {
  export const settings: import('./contract').Settings
  export const recover: import('./contract').RecoveryOptions
}
