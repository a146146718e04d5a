/** Whether the app runs on `React.lazy` and a hand-written boundary. It is in the address, to outlast reloads. */
export const isPlain = new URLSearchParams(location.search).has('plain')
