const { join } = require('node:path')
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config')

// pnpm keeps the real files at the workspace's root.
const watchFolders = ['../../node_modules', '../../../../../node_modules/.pnpm'].map((path) =>
  join(__dirname, path),
)

module.exports = mergeConfig(getDefaultConfig(__dirname), { watchFolders, resolver: { useWatchman: false } })
