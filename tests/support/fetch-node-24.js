/** Vitest's global set-up. Importing that module downloads Node 24 if it is missing. */
export async function setup() {
  await import('./node-24.js')
}
