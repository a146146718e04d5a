import { useState } from 'react'
import { UPLOAD_HINT } from '../lab/hints'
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
          An upload is running <span className="hint">{UPLOAD_HINT}</span>
        </span>
      </label>
    </div>
  )
}
