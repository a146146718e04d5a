import { execFile } from 'node:child_process'

/** Runs a program to its end, and gives its exit code and output. `.child` is the process. */
export function run(command, args, options) {
  let child
  const result = new Promise((resolve) => {
    child = execFile(command, args, { maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    )
  })
  return Object.assign(result, { child })
}

/** Like `run`, but gives the output alone, and throws it if the program fails. */
export async function mustRun(command, args, options) {
  const { code, stdout, stderr } = await run(command, args, options)
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${code}:\n${stdout}${stderr}`)
  return stdout
}
