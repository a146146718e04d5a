declare module 'virtual:belay/runtime' {
  type Runtime = import('./seam').Runtime
  export const settings: Runtime['settings']
  export const runTask: Runtime['runTask']
  export const importAfter: Runtime['importAfter']
  export const request: Runtime['request']
  export const runningEntries: Runtime['runningEntries']
}

/** The plugin's `recover` option. */
declare module 'virtual:belay/recover-options' {
  const options: import('../reload/options').ReloadOptions
  export default options
}
