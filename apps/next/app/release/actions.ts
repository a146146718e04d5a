'use server'

export async function send(text: string) {
  return `Sent ${text}`
}
