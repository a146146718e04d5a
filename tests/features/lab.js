import { join } from 'node:path'

export const LAB = join(import.meta.dirname, 'lab')
export const TARGET = /Target.*\.js/

export const benchUrl = (site, bench, props) => `${site.url}?${new URLSearchParams({ bench, ...props })}`
