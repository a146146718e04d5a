/** An import resolves to `undefined` when the app has cancelled `vite:preloadError`. */
export function checkArrived<Module>(module: Module): Module {
  if (module === undefined) throw new Error('Failed to load chunk: the import gave no module.')
  return module
}
