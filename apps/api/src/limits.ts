/** Bounds on a request, each well above what real use brings. */
export const REQUEST_LIMITS = {
  /** Room for the largest project file, in base64. */
  bodyBytes: 32 * 2 ** 20,
  tokens: 2_000_000,
  /** The standard introspection query is 15 deep. */
  depth: 20,
  aliases: 100,
  /** With every fragment expanded. */
  fields: 3_000,
  /** In the units of `Workload`. */
  cost: 100_000,
  waitingForWorker: 64,
  workerHeapMegabytes: 2_048,
  perMinuteOnLoopback: 120_000,
  perMinuteOnNetwork: 6_000,
} as const;

/** The most that the thread which answers every request takes on itself. More goes to a worker. */
export const INLINE_LIMITS = {
  bodyBytes: 48 * 2 ** 10,
  fields: 800,
  aliases: 10,
  cost: 100,
} as const;
