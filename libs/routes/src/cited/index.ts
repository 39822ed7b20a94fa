import { isTreated } from '@charline/calculation';
import { showRating } from '@charline/result';
import { ratedFromBothSides } from '../faces';
import type { RouteModule } from '../route';

export const CITING_FIELDS = [
  'approvedSource',
  'prescriptive',
  'certifiedDesign',
  'alternativeMethod',
] as const;

/** A route that rests on a document which the element cites. Only its rating can be checked here. */
export const citedDesignRoute =
  (field: (typeof CITING_FIELDS)[number]): RouteModule =>
  (context, id) => {
    const { element, minutes } = context;
    const { reference, rating } = element[field] ?? {};
    if (rating === undefined) {
      const missing = [{ field: `${field}.rating`, question: `What rating does ${reference} give?` }];
      return { routes: [{ id, status: 'undetermined', missing }] };
    }
    const enough = rating >= minutes;
    const message = `${reference} gives ${showRating(rating)}, ${enough ? 'which meets' : 'short of'} the ${showRating(minutes)} required.`;
    const conditions = [
      `Build the element as ${reference} describes, within its load limits.`,
      ratedFromBothSides(context) &&
        `${reference} must rate the wall from both faces, each covered as it is here.`,
      isTreated(element) && `${reference} must allow fire-retardant-treated wood.`,
    ].flatMap((condition) => (condition ? [{ message: condition }] : []));
    return {
      routes: [{ id, status: enough ? 'satisfied' : 'not-satisfied', reasons: [{ message }], conditions }],
    };
  };
