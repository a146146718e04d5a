import './main.css'
import { greeting } from './shared.js'

const parts = import.meta.glob('./parts/*.js')

/** Each way to write an import. Each gives a text. */
window.ways = {
  plain: () => import('./Page.js').then((module) => module.default),
  async destructured() {
    const { name } = await import('./Named.js')
    return name
  },
  glob: () => parts['./parts/one.js']().then((module) => module.default),
  template: (name = 'two') => import(`./parts/${name}.js`).then((module) => module.default),
  stylesheet: () => import('./only.css').then(() => getComputedStyle(document.body).marginLeft),
  worker: () =>
    new Promise((resolve) => {
      new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) =>
        resolve(data)
    }),
}

document.body.append(Object.assign(document.createElement('p'), { textContent: greeting }))
document.body.dataset.screen = `started ${RELEASE}`
