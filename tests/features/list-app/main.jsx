import { createRoot } from 'react-dom/client'
import { clearDrafts, useDraft } from '@belay/react'

function List() {
  const [items, setItems] = useDraft('list', [], { storage: location.search ? sessionStorage : localStorage })
  return (
    <main>
      <output>{items.join('')}</output>
      <button onClick={() => setItems((old) => [...old, location.hash.slice(1)])}>Add</button>
      <button onClick={() => clearDrafts()}>Log out</button>
    </main>
  )
}

createRoot(document.getElementById('root')).render(<List />)
