/** What `@belay/vite` puts in the page. */
declare module 'virtual:belay/fetch-first' {
  export interface Task {
    attempts?: number
    timeout?: number
    downloads?: Promise<unknown>[]
  }
  export const shared: { settings: { attempts: number; backoff?: number }; task?: Task }
  export const files: Map<string, unknown>
}
