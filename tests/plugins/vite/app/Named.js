import { common } from './common.js'

export const name = common('named')
