/** Bounds on input, each well above what a real project brings. */
export const LIMITS = {
  fileBytes: 20 * 1024 * 1024,
  elements: 20_000,
  spaces: 10_000,
  tests: 1_000,
  verifications: 10_000,
  spans: 12,
  pointLoads: 50,
  plies: 61,
  protectionLayers: 12,
  listEntries: 200,
  textCharacters: 2_000,
  nesting: 32,
  yamlAliases: 50_000,
  values: 1_000_000,
} as const;
