import type { Retired } from './carried'
import type { Asset } from './manifest'

const DAY = 24 * 60 * 60 * 1000

interface Inventory {
  /** The last deploy's assets. */
  previous: Asset[]
  current: Asset[]
  /** What an earlier run has already carried into this build. */
  carried: Retired[]
}

/** Decides which old files are still wanted. A file that is current again, as after a rollback, is not old. */
export function plan({ previous, current, carried }: Inventory, now: number, days: number) {
  const old = new Map<string, Retired>()
  const today = new Date(now).toISOString()
  for (const asset of [...previous, ...carried])
    old.set(asset.path, { ...asset, retiredAt: asset.retiredAt ?? today })
  const changed = current.filter(({ path, sha256 }) => old.has(path) && old.get(path)!.sha256 !== sha256)
  const added = current.filter(({ path }) => !old.delete(path))

  const isExpired = ({ retiredAt }: Retired) => now - Date.parse(retiredAt) >= days * DAY
  const all = [...old.values()]
  return { added, changed, wanted: all.filter((asset) => !isExpired(asset)), expired: all.filter(isExpired) }
}
