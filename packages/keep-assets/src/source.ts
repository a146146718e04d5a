import type { Asset } from './manifest'

/** Where the last deploy is read from. */
export interface Source {
  /** Its assets, or `undefined` if this is the first run. */
  list(): Promise<Asset[] | undefined>
  /** Writes a checked copy of an asset to a file. Tells whether the source still has it. */
  copy(asset: Asset, destination: string, signal: AbortSignal): Promise<boolean>
}
