export const setup = () => import('./node-24.js').then(() => undefined)
