// Imported ahead of the real worker side, this makes it claim to be from the future.
const fromTheFuture = (send) =>
  function (message, ...rest) {
    return send.call(this, message?.[0] === 'mw:ready' ? ['mw:ready', 999] : message, ...rest)
  }

if (globalThis.process) {
  const { Serializer } = process.getBuiltinModule('node:v8')
  Serializer.prototype.writeValue = fromTheFuture(Serializer.prototype.writeValue)
  MessagePort.prototype.postMessage = fromTheFuture(MessagePort.prototype.postMessage)
} else self.postMessage = fromTheFuture(self.postMessage)
