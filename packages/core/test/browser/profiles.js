/** The three kinds of page, and the channel that each should end up with. */
export const PROFILES = {
  isolated: {
    channel: 'shared-memory',
    headers: {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    },
  },
  ordinary: { channel: 'probe', headers: {} },
  'strict CSP': {
    channel: 'messages',
    strictCsp: true,
    headers: { 'Content-Security-Policy': "default-src 'self'" },
  },
}
