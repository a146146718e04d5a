import type { BuildPages } from './buildPages'
import type { Asset } from './manifest'
import type { Selection } from './selection'

/** What a source is told of the run. */
export interface Run {
  selection: Selection
  /** The new build's assets and pages. */
  current: Asset[]
  pages: BuildPages
  warn(warning: string): void
}

/** Where the last deploy is read from. */
export interface Source {
  /** Its assets. The first run is one that finds no manifest on a site. */
  list(run: Run): Promise<{ assets: Asset[]; isFirstRun: boolean }>
  /** Writes a checked copy of an asset to a file. Tells whether the source still has it. */
  copy(asset: Asset, destination: string, signal: AbortSignal): Promise<boolean>
  /** For a folder that is a framework's output: the way to its served folder. */
  wayDown?: string
  close?(): Promise<void>
}
