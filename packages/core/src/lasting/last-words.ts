// A page that is going can no longer write to IndexedDB. What must hold all the same goes to
// localStorage first, which is written at once. Where that is missing, the word is lost with the page.

/** `left` says that the run did not die with its tab. */
export const WORDS = ['left', 'cancelled', 'reset'] as const

type Word = (typeof WORDS)[number]

const keyOf = (id: string, word: Word) => `meanwhile ${id} ${word}`

export function leaveWord(id: string, word: Word): void {
  try {
    localStorage.setItem(keyOf(id, word), '')
  } catch {
    // It is missing or full.
  }
}

/** Says whether the word was left, and removes it. */
export function takeWord(id: string, word: Word): boolean {
  try {
    const isThere = localStorage.getItem(keyOf(id, word)) !== null
    if (isThere) localStorage.removeItem(keyOf(id, word))
    return isThere
  } catch {
    return false
  }
}
