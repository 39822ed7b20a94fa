import { hrefOf } from '../shell/address';

/** Records beside an element; with none named, its leads. */
export const comparisonHref = (element: string, tests: readonly string[] = []): string =>
  hrefOf('leads', element, new URLSearchParams(tests.map((id) => ['test', id])));

/** The request for one record's report, and the form for its answer. */
export const requestHref = (element: string, test: string): string =>
  hrefOf('leads', element, new URLSearchParams({ ask: test }));
