import { useState, type FormEvent } from 'react'
import {
  CacheBoundary,
  createResource,
  createResourceCache,
  useResource,
  useResourceCache,
} from '@belay/react'
import { markLoaded } from '../../lab/loadedPages'
import { getJson } from '../data'
import { Boundary, FormBoundary, loadCsv, Tips, useSubmit } from '../kit'

markLoaded('Logbook')

// #region Logbook: A cache of its own
const visitCache = createResourceCache()
// In storage too, since a reload would lose what is only in memory.
const readAscents = (): string[][] => JSON.parse(sessionStorage.getItem('demo:ascents') ?? '[]')
const ascents = createResource(readAscents)

function useSave() {
  const cache = useResourceCache()
  return async (form: FormData) => {
    await getJson('/api/ascents', { method: 'POST', body: form })
    const rows = [[`${form.get('route')}`, `${form.get('notes')}`], ...readAscents()]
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
  const save = useSave()
  const [isSaving, setIsSaving] = useState(false)
  const submit = useSubmit(async (form: HTMLFormElement) => {
    setIsSaving(true)
    await save(new FormData(form)).finally(() => setIsSaving(false))
    form.reset()
  })
  const [hasTips, setHasTips] = useState(false)
  function onSubmit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault()
    if (!isSaving) submit(event.currentTarget)
  }
  return (
    <form onSubmit={onSubmit}>
      <label>
        Route
        <input name="route" required />
      </label>
      <label>
        Notes
        <textarea name="notes" rows={3} />
      </label>
      <div className="row">
        <button className="primary" aria-disabled={isSaving}>
          Save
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
      <ul className="rows" aria-label="Saved ascents">
        {rows.map(([route, notes], index) => (
          <li key={rows.length - index}>
            {route} <span>{notes}</span>
          </li>
        ))}
      </ul>
      <button onClick={() => download()}>Download as CSV</button>
    </>
  )
}
