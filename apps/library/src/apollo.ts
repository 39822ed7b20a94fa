// `charline/apollo`. It imports nothing, so that a browser can load it.

/**
 * The settings of Apollo Client's `InMemoryCache` for Charline's API. Each object stays with the query that asked
 * for it: a result's id recurs from element to element and from project to project, and a test record's wording
 * follows the units of the query.
 */
export const cachePolicy = { dataIdFromObject: (): false => false };
