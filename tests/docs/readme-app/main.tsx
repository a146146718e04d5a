import { createRoot } from 'react-dom/client'
import { reported } from './api'
import { Shop } from './Shop'

const root = createRoot(document.getElementById('root')!)
const showOrder = (id: string) => root.render(<Shop id={id} />)
Object.assign(window, { showOrder, reported })
showOrder('1')
