import('./inWorker.js').then((module) => postMessage(module.default))
