// A request mocker that was there before the library, and fails requests when told to.
const { send } = XMLHttpRequest.prototype

XMLHttpRequest.prototype.send = function () {
  if (globalThis.failures-- > 0) throw new Error('mocked')
  send.call(this)
}
