/**
 * Reads the handler's server-sent events, each of which is one line of JSON. Other lines, such as a
 * gateway's comments, are passed over. A parser of the whole standard would add a kilobyte to each page.
 */
export function eventReader(onData: (data: string) => void): (bytes: Uint8Array) => void {
  const decoder = new TextDecoder()
  let unfinished = ''
  return (bytes) => {
    const lines = decoder.decode(bytes, { stream: true }).split(/[\r\n]/)
    lines[0] = unfinished + lines[0]
    unfinished = lines.pop()!
    for (const line of lines) if (line.startsWith('data:')) onData(line.slice(5))
  }
}
