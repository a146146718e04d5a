import { useState } from 'react'
import { mode } from '../lab/mode'
import { useNote, useUpload } from './kit'

export function Scratch() {
  const [note, setNote] = useNote()
  const [isUploading, setIsUploading] = useState(false)
  useUpload(isUploading)
  return (
    <div className="scratch">
      <label>
        Unsaved note
        <input
          name="note"
          placeholder="Type here, and see whether it outlasts a deploy"
          autoComplete="off"
          value={note}
          onChange={({ target }) => setNote(target.value)}
        />
      </label>
      <label className="check">
        <input
          type="checkbox"
          name="upload"
          checked={isUploading}
          onChange={({ target }) => setIsUploading(target.checked)}
        />
        <span>
          An upload is running{' '}
          <span className="hint">{mode.name === 'belay' ? 'Belay is told.' : 'Belay is not told.'}</span>
        </span>
      </label>
    </div>
  )
}
