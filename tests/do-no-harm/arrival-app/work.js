/** What the app sends and plays. */
export const post = (path) => fetch(path, { method: 'POST' })

export async function postInTurn(count) {
  for (let index = 1; index <= count; index++) await post(`/save/${index}`)
}

export function upload() {
  const request = new XMLHttpRequest()
  request.open('POST', '/upload')
  request.send(new Blob(['a file']))
}

/** A minute of a tone, as an 8-bit WAV file. */
export function tone() {
  const length = 8000 * 60
  const sizes = (...numbers) => new Uint32Array(numbers)
  const format = sizes(16, 0x10001, 8000, 8000, 0x80001)
  const samples = Uint8Array.from({ length }, (_, index) => (index % 20 < 10 ? 120 : 136))
  const parts = ['RIFF', sizes(36 + length), 'WAVEfmt ', format, 'data', sizes(length), samples]
  return URL.createObjectURL(new Blob(parts, { type: 'audio/wav' }))
}
