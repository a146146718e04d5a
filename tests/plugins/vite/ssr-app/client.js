import { createElement } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { App, Unused } from './App.js'

window.Unused = Unused
hydrateRoot(document, createElement(App))
