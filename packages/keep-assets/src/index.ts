export { KeepAssetsError } from './errors'
export { keepAssets, type KeepAssetsResult } from './keepAssets'
export type { KeepAssetsOptions } from './options'
