import HtmlPlugin from 'html-webpack-plugin'
import { BelayPlugin } from '@belay/webpack'
import app from './webpack.app.js'

const templateContent = '<!doctype html><head><meta charset="utf-8"></head><body><div id="root"></div></body>'

export default { ...app, plugins: [new HtmlPlugin({ templateContent }), new BelayPlugin({ recover: true })] }
