import { useState, type ChangeEvent, type FormEvent } from 'react'
import {
  CacheBoundary,
  createResource,
  createResourceCache,
  useResource,
  useResourceCache,
} from '@belay/react'
import { markLoaded } from '../../lab/loadedPages'
import { useAscent, type Ascent } from '../Ascent'
import { getJson } from '../data'
import { Boundary, FormBoundary, loadCsv, Tips, useSubmit } from '../kit'

markLoaded('Logbook')

// #region Logbook: A cache of its own
const visitCache = createResourceCache()
// In storage too, since a reload would lose what is only in memory.
const readAscents = (): string[][] => JSON.parse(sessionStorage.getItem('demo:ascents') ?? '[]')
const ascents = createResource(readAscents)

function useSend() {
  const cache = useResourceCache()
  return async (ascent: Ascent) => {
    await getJson('/api/ascents', { method: 'POST', body: JSON.stringify(ascent) })
    const rows = [[ascent.route, ascent.notes], ...readAscents()]
    sessionStorage.setItem('demo:ascents', JSON.stringify(rows))
    cache.mutate(ascents, undefined, rows)
  }
}

export default function Logbook() {
  return (
    <CacheBoundary cache={visitCache}>
      <h3>Log an ascent</h3>
      <FormBoundary>
        <Form />
      </FormBoundary>
      <Boundary>
        <Ascents />
      </Boundary>
    </CacheBoundary>
  )
}
// #endregion

function Form() {
  const send = useSend()
  const { ascent, setAscent, isSaving, save } = useAscent()
  const submit = useSubmit((form: HTMLFormElement) => save(send, () => form.isConnected))
  const onChange = ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
    setAscent({ ...ascent, [target.name]: target.value })
  const [hasTips, setHasTips] = useState(false)
  function onSubmit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault()
    if (!isSaving) submit(event.currentTarget)
  }
  return (
    <form onSubmit={onSubmit}>
      <label>
        Route
        <input name="route" required value={ascent.route} onChange={onChange} />
      </label>
      <label>
        Notes
        <textarea name="notes" rows={3} value={ascent.notes} onChange={onChange} />
      </label>
      <div className="row">
        <button className="primary" aria-disabled={isSaving}>
          {isSaving ? 'Saving…' : 'Save'}
        </button>
        <button type="button" className="quiet" aria-expanded={hasTips} onClick={() => setHasTips(!hasTips)}>
          What to write
        </button>
      </div>
      {hasTips && (
        <Boundary>
          <Tips />
        </Boundary>
      )}
    </form>
  )
}

function Ascents() {
  const [rows] = useResource(ascents)
  const download = useSubmit(async () => {
    const href = `data:text/csv;charset=utf-8,${encodeURIComponent((await loadCsv()).toCsv(rows))}`
    Object.assign(document.createElement('a'), { href, download: 'ascents.csv' }).click()
  })
  if (!rows.length) return null
  return (
    <>
      <ul className="rows ascents" aria-label="Saved ascents">
        {rows.map(([route, notes], index) => (
          <li key={rows.length - index}>
            <b>{route}</b> <span>{notes}</span>
          </li>
        ))}
      </ul>
      <button onClick={() => download()}>Download as CSV</button>
    </>
  )
}
