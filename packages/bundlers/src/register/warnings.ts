// A CommonJS file that is imported is read in the thread of the hooks and then in the program's, and must warn once.
import { writeSync } from 'node:fs'
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads'

const shown = new Set<string>()
let otherThread: MessagePort | undefined

export function shareWarningsWith(port: MessagePort): void {
  otherThread = port
}

export function warnOnce(message: string): void {
  for (let next; otherThread && (next = receiveMessageOnPort(otherThread));) shown.add(next.message)
  if (shown.has(message)) return
  shown.add(message)
  otherThread?.postMessage(message)
  try {
    // A thread's console goes through the main one, which may exit first.
    writeSync(2, `${message}\n`)
  } catch {
    console.warn(message)
  }
}
