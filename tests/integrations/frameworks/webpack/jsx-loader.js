import { transformWithOxc } from 'vite'

export default async function compileJsx(source) {
  return (await transformWithOxc(source, this.resourcePath)).code
}
