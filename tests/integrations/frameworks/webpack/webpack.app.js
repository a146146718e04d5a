import TerserPlugin from 'terser-webpack-plugin'

export default {
  mode: 'production',
  output: { filename: '[name].[contenthash:8].js', publicPath: '/' },
  experiments: { css: true },
  performance: false,
  // With webpack 5.114.1's own minifier, even a one-line React 19.3 app renders nothing.
  optimization: { minimizer: [new TerserPlugin()], chunkIds: 'named' },
  module: { rules: [{ test: /\.jsx$/, loader: './jsx-loader.js' }] },
}
