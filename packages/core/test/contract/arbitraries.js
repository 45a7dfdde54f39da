import fc from 'fast-check'

export const anything = fc.anything({
  maxDepth: 2,
  key: fc.oneof(fc.string(), fc.constantFrom('__proto__', 'toJSON', 'length', 'constructor')),
  stringUnit: 'binary',
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
})
