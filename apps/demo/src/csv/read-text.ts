const ENCODINGS: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' }

/** Decodes by the byte-order mark. papaparse's own reader would split a character between slices. */
export async function readText(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  const text = new TextDecoder(ENCODINGS[bytes.slice(0, 2).join()]).decode(bytes)
  if (text.includes('\0') || text.includes('\ufffd')) {
    throw new Error(`${file.name} is not UTF-8 or UTF-16 text. Save it as "CSV UTF-8".`)
  }
  if (!text.trim()) throw new Error(`${file.name} is empty.`)
  return text.replace(/\r\n?/g, '\n')
}
