declare const RELEASE: number

declare module 'virtual:excerpts' {
  const excerpts: { page: string; title: string; file: string; html: string }[]
  export default excerpts
}
