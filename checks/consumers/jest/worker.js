const { expose } = require('@meanwhile/core/worker')

exports.jobs = expose({
  echo: (value) => value,
  fail(_, controller) {
    controller.setPercent(50)
    throw Object.assign(new RangeError('as told'), { limit: 7 })
  },
})
