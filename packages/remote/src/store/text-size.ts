/** The bytes that a text takes in memory. One character beyond Latin-1 doubles the whole of it. */
export const sizeOfText = (text: string) => text.length * (/[\u0100-\uffff]/.test(text) ? 2 : 1)
