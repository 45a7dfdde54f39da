/** The server lists this class, so its message reaches the user. */
export class BadFile extends Error {
  override name = 'BadFile'
}
