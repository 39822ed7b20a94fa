import { showRating } from '@charline/result';
import type { RouteModule } from './route';

export const CITING_FIELDS = [
  'approvedSource',
  'prescriptive',
  'certifiedDesign',
  'alternativeMethod',
] as const;

/** A route that rests on a document which the element cites. Only its rating can be checked here. */
export const citedDesignRoute =
  (field: (typeof CITING_FIELDS)[number]): RouteModule =>
  ({ element, minutes }, id) => {
    const { reference, rating } = element[field] ?? {};
    if (rating === undefined) {
      const missing = [{ field: `${field}.rating`, question: `What rating does ${reference} give?` }];
      return { routes: [{ id, status: 'undetermined', missing }] };
    }
    const enough = rating >= minutes;
    const message = `${reference} gives ${showRating(rating)}, ${enough ? 'which meets' : 'short of'} the ${showRating(minutes)} required.`;
    const conditions = [{ message: `Build the element as ${reference} describes, within its load limits.` }];
    return {
      routes: [{ id, status: enough ? 'satisfied' : 'not-satisfied', reasons: [{ message }], conditions }],
    };
  };
