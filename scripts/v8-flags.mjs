/** For Node processes that run tests. Each simulated server is new code that lives for a second. */
export const SHORT_LIVED_CODE = [
  // Optimising it costs more than it saves.
  '--no-opt',
  // V8 would keep a stopped server's whole context for several more collections.
  '--retain-maps-for-n-gc=0',
  // The other cores are busy too, so collect seldom and in one go.
  '--single-threaded-gc',
  '--no-incremental-marking',
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--initial-old-space-size=400',
  '--no-flush-bytecode',
];
