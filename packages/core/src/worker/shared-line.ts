import type { SharedMemory } from '../protocol/memory.js'
import type { Line } from './line.js'

/** The line where memory is shared: a report is a write, which the pool reads once a frame. */
export const sharedLine = (memory: SharedMemory): Line => ({
  poll(listener) {
    if (!memory.hasCommandAfter(listener.serial)) return
    // In this order, so that the command is no older than its serial.
    const serial = memory.commandSerial
    listener.obey(memory.readCommand(listener.ticket), serial)
  },
  writeNumbers: (percent, done, total) => memory.writeNumbers(percent, done, total),
  writeText: (text) => memory.writeText(text),
  block: (listener) => memory.waitForCommand(listener.serial),
})
