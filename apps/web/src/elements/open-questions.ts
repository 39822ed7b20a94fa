import { type ElementResult, governingRoute, type Missing } from '@charline/result';

/** The facts that stand between an element and its verdict. Other routes ask theirs in their own place. */
export const openQuestions = (result: ElementResult): Missing[] => [
  ...result.required.missing,
  ...(governingRoute(result)?.missing ?? []),
  ...result.findings.flatMap(({ missing }) => missing),
];
