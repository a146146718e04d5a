import('./host.js')
