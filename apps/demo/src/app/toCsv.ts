/** A leading apostrophe keeps a spreadsheet from running text as a formula. */
const cell = (text: string) => `"${text.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`

export const toCsv = (rows: string[][]): string => rows.map((row) => `${row.map(cell).join()}\r\n`).join('')
