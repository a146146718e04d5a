/** What a file's name says about it. */

/** A tab cannot run without these. */
export const isCode = (path: string): boolean => /\.([cm]?js|css|wasm)$/i.test(path)

export const isPage = (path: string): boolean => /\.html?$/i.test(path)

/** It says which release is live, so an old one must never be carried over. */
export const isReleaseFile = (path: string): boolean => /(^|\/)belay-release\.json$/.test(path)

/** Matches what a person would write in a name, such as words, years and sizes. Those are not hashes. */
const WORDS = /^((([A-Z]?[a-z]*|[A-Z]*)\d*|\d+(x\d+|[A-Za-z]{1,2}\d?))([-_]|$))+$/

/** The content hash in a file's name: hex as webpack writes it, or eight characters of base64 as Vite does. */
export function hashIn(path: string): string | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1)
  const isScript = isCode(name.replace(/(\.(map|gz|br|LICENSE\.txt))+$/, ''))
  const hex = name
    .split(/[-._~]/)
    .find((part) => /^(?=.*\d)[\da-f]{8,}$/.test(part) && (isScript || /\D/.test(part)))
  const base64 = /(?:^|[-.])([\w-]{8})(\.[a-zA-Z\d]{1,7})+$/.exec(name)?.[1]
  if (hex || !base64) return hex
  // A wrong guess would publish a deleted document again, with no warning. So a doubtful hash counts only for a script.
  return (isScript ? /.[A-Z\d]/.test(base64) : !WORDS.test(base64)) ? base64 : undefined
}

/** Whether a file's path changes with its content. All of Next.js's do, some by a folder for each build. */
export const isVersioned = (path: string): boolean => /(^|\/)_next\/static\//.test(path) || !!hashIn(path)
